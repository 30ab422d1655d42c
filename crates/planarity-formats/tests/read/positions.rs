//! The coordinates of vertices.

use crate::graph;

#[test]
fn each_format_gives_its_coordinates_with_y_upwards() {
    let keys = r#"<key id="a" for="node" attr.name="X"/><key id="b" for="node" attr.name="y"/>
        <key id="c" for="node" yfiles.type="nodegraphics"/>"#;
    let graphml = |data: &str| {
        format!(
            r#"<graphml>{keys}<graph><node id="u">{data}</node><node id="v"/></graph></graphml>"#
        )
    };
    let json = |node: &str| {
        format!(
            r#"{{"nodes": [{node}, {{"id": "v", "x": 1}}], "links": [{{"source": "u", "target": "v"}}]}}"#
        )
    };
    for file in [
        "graph [ node [ id 1 graphics [ x 1.5 y 2 w 9 ] LabelGraphics [ x 7 ] ] node [ id 2 ] ]",
        "graph [ node [ id 1 x 1.5 y -2 ] node [ id 2 x 3 ] ]",
        "graph [ node [ id 1 pos 1.5 pos -2.0 ] node [ id 2 ] ]",
        r#"graph { u [pos="1.5,-2!"]; u -- v [pos="1,2 3,4"] }"#,
        "*Vertices 2\n1 \"u\" 1.5 2 0.5\n2 \"v\" ellipse\n*Edges\n1 2\n",
        r#"<gexf><graph><nodes><node id="u"><nodes><node id="v"/></nodes>
            <viz:position x="1.5" y="-2" z="0"/></node></nodes></graph></gexf>"#,
        &graphml(r#"<data key="a">1.5</data><data key="b">-2</data>"#),
        &graphml(r#"<data key="c"><y:Geometry x="0.5" y="-1" width="2" height="6"/></data>"#),
        &json(r#"{"id": "u", "x": 1.5, "y": 2}"#),
        &json(r#"{"id": "u", "pos": [1.5, -2]}"#),
        &json(r#"{"data": {"id": "u"}, "position": {"x": 1.5, "y": 2}}"#),
    ] {
        let graph = graph(file).expect(file);
        assert_eq!(
            [0, 1].map(|vertex| graph.position(vertex)),
            [Some((1.5, -2.0)), None],
            "{file}"
        );
    }
}
