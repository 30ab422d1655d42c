//! Step 5: complete linkage within bubbles, within clusters, and between clusters.

use super::Error;
use super::membership::Place;
use super::paths::Paths;

/// Two groups that become one, as in a row of SciPy's linkage matrix.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Merge {
    /// The two groups. One below the number n of vertices is that vertex, and n + k is made by merge k.
    pub parts: [usize; 2],
    /// The merges within a cluster of s vertices are at 1/(s − 1), 1/(s − 2), and so on up to 1. A merge
    /// of clusters is at the number of clusters that it joins.
    pub height: f64,
    /// The number of vertices in the new group.
    pub size: usize,
}

/// The greatest distance between each two of the parts of one whole.
struct Table {
    part_count: usize,
    /// The entries above the diagonal.
    distances: Vec<f64>,
}

impl Table {
    fn new(part_count: usize) -> Result<Self, Error> {
        let (count, mut distances) =
            (part_count.saturating_mul(part_count.max(1) - 1) / 2, Vec::new());
        distances.try_reserve_exact(count).map_err(|_| Error::OutOfMemory)?;
        distances.resize(count, 0.0);
        Ok(Self { part_count, distances })
    }

    /// `i` is less than `j`.
    fn raise(&mut self, i: usize, j: usize, distance: f64) {
        let entry = &mut self.distances[i * (2 * self.part_count - i - 1) / 2 + j - i - 1];
        *entry = entry.max(distance);
    }
}

/// Where a vertex is at each level: its cluster, its bubble among those of the cluster, and its place there.
type Address = [usize; 3];

pub(super) fn build(places: &[Place], paths: &mut Paths) -> Result<Vec<Merge>, Error> {
    let mut order: Vec<_> = (0..places.len()).collect();
    order.sort_by_key(|&vertex| places[vertex]);
    let clusters = order.chunk_by(|&u, &v| places[u].cluster == places[v].cluster);
    let clusters: Vec<Vec<_>> = clusters
        .map(|cluster| cluster.chunk_by(|&u, &v| places[u] == places[v]).collect())
        .collect();
    let mut addresses: Vec<Address> = Vec::with_capacity(order.len());
    for (cluster, bubbles) in clusters.iter().enumerate() {
        for (bubble, vertices) in bubbles.iter().enumerate() {
            addresses.extend((0..vertices.len()).map(|place| [cluster, bubble, place]));
        }
    }

    let mut between = Table::new(clusters.len())?;
    let tables = clusters.iter().map(|bubbles| {
        let inner = bubbles.iter().map(|vertices| Table::new(vertices.len()));
        Ok((Table::new(bubbles.len())?, inner.collect::<Result<Vec<_>, _>>()?))
    });
    let mut tables = tables.collect::<Result<Vec<_>, Error>>()?;
    paths.search_from(&order, |index, row| {
        let [cluster, bubble, place] = addresses[index];
        let (within, inner) = &mut tables[cluster];
        for (&vertex, address) in order.iter().zip(&addresses).skip(index + 1) {
            match *address {
                [other, ..] if other != cluster => between.raise(cluster, other, row[vertex]),
                [_, other, _] if other != bubble => within.raise(bubble, other, row[vertex]),
                [.., other] => inner[bubble].raise(place, other, row[vertex]),
            }
        }
    });

    let mut merges = Merges { vertex_count: places.len(), list: Vec::new() };
    let mut roots = Vec::new();
    for (bubbles, (within, inner)) in clusters.iter().zip(tables) {
        let mut group_count: usize = bubbles.iter().map(|vertices| vertices.len()).sum();
        let mut height = |_| {
            group_count -= 1;
            1.0 / group_count as f64
        };
        let groups = bubbles.iter().zip(inner);
        let groups = groups
            .filter_map(|(vertices, table)| merges.link(vertices.to_vec(), table, &mut height));
        let groups = groups.collect();
        roots.extend(merges.link(groups, within, &mut height));
    }
    merges.link(roots, between, |cluster_count| cluster_count as f64);
    Ok(merges.by_height())
}

struct Merges {
    vertex_count: usize,
    list: Vec<Merge>,
}

impl Merges {
    /// Merges groups into one, which it returns. `height` is told how many of them each merge joins.
    fn link(
        &mut self,
        mut groups: Vec<usize>,
        mut table: Table,
        mut height: impl FnMut(usize) -> f64,
    ) -> Option<usize> {
        let linkage = kodama::linkage(&mut table.distances, groups.len(), kodama::Method::Complete);
        for step in linkage.steps() {
            let parts = [step.cluster1, step.cluster2].map(|part| groups[part]);
            let size = |part: usize| {
                part.checked_sub(self.vertex_count).map_or(1, |merge| self.list[merge].size)
            };
            let merge =
                Merge { parts, height: height(step.size), size: size(parts[0]) + size(parts[1]) };
            groups.push(self.vertex_count + self.list.len());
            self.list.push(merge);
        }
        groups.pop()
    }

    /// Every merge is higher than those that made its parts, so these still come before it.
    fn by_height(self) -> Vec<Merge> {
        let mut order: Vec<_> = (0..self.list.len()).collect();
        order.sort_by(|&a, &b| self.list[a].height.total_cmp(&self.list[b].height));
        let mut numbers: Vec<_> = (0..self.vertex_count + order.len()).collect();
        for (new, &old) in order.iter().enumerate() {
            numbers[self.vertex_count + old] = self.vertex_count + new;
        }
        let renumbered = order.into_iter().map(|old| {
            let [a, b] = self.list[old].parts.map(|part| numbers[part]);
            Merge { parts: [a.min(b), a.max(b)], ..self.list[old] }
        });
        renumbered.collect()
    }
}
