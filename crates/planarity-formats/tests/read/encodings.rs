use planarity_formats::{ErrorKind, Options, Setting, read_graph};

use crate::{Trickle, assert_refused, describe, graph, gzip, options, utf16};

#[test]
fn every_encoding_reads_the_same_however_it_arrives() {
    let text = "from,to\r\nZürich,Genève\r\nGenève,São Tomé";
    let marked = format!("\u{feff}{text}");
    let (head, tail) = text.split_at(9);
    for file in [
        text.as_bytes().to_vec(),
        marked.clone().into_bytes(),
        format!("\u{feff}{head}\u{feff}{tail}").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
    ] {
        let members = [gzip(&file[..7]), gzip(&[]), gzip(&file[7..])].concat();
        for (file, step) in
            [&file, &gzip(&file), &members].into_iter().flat_map(|file| [(file, 1), (file, 1000)])
        {
            let graph = read_graph(Trickle(file, step), &Options::default()).unwrap();
            assert_eq!(describe(&graph), "Zürich-Genève Genève-São Tomé", "{file:?}");
        }
    }
}

#[test]
fn a_guessed_code_page_is_noted() {
    assert_eq!(graph(b"caf\xe9 1\n").unwrap().notes()[0].setting(), Some(Setting::Encoding));
}

#[test]
fn code_pages_are_told_from_the_text() {
    for (label, first, second) in [
        ("windows-1251", "Москва", "Тула"),
        ("windows-1250", "Łódź", "Świnoujście"),
        ("windows-1254", "Eskişehir", "Diyarbakır"),
        ("shift_jis", "東京", "さいたま"),
        // These are valid in Windows-1250 and Windows-1257 too.
        ("windows-1252", "Genève", "Sète"),
        ("windows-1252", "Tromsø", "São Paulo"),
        ("windows-1252", "Ísafjörður", "Þórshöfn"),
    ] {
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        for ascii_rows in [0, 20_000] {
            let text = format!("from;to\r\n{}{first};{second}\r\n", "a;b\r\n".repeat(ascii_rows));
            let graph = graph(encoding.encode(&text).0).unwrap();
            assert!(describe(&graph).ends_with(&format!("{first}-{second}")), "{label} {first}");
            assert!(
                graph.notes().iter().any(|note| note.message().to_lowercase().ends_with(label))
            );
        }
    }
}

#[test]
fn a_named_encoding_overrules_the_guess() {
    let named = options(|o| o.encoding = "cp1250".parse().ok());
    let read = read_graph(&b"from,to\nGen\xe8ve,b\n"[..], &named).unwrap();
    assert_eq!((describe(&read), read.notes()), ("Genčve-b".into(), &[][..]));
    for charset in ["charset=latin1", "graph [charset=\"latin-1\"]"] {
        let dot = format!("graph {{ {charset}; Ìîñêâà -- b }}");
        let read = graph(encoding_rs::WINDOWS_1252.encode(&dot).0).unwrap();
        assert_eq!((describe(&read), read.notes()), ("Ìîñêâà-b".into(), &[][..]));
    }
    // It may come late, in a file that is packed and has other line endings.
    let dot = format!("graph {{ Ìîñêâà -- b\r{}charset=latin1 }}", "// and so on\r".repeat(30_000));
    let read = graph(crate::gzip(&encoding_rs::WINDOWS_1252.encode(&dot).0)).unwrap();
    assert_eq!(describe(&read), "Ìîñêâà-b");
}

#[test]
fn damaged_text_and_binary_files_are_refused() {
    assert_refused(graph(b"a,\xc3\xa9\nb,\xe9\n"), 2, "not valid UTF-8");
    assert_refused(graph(b"a,b\nb,\0c\n"), 2, "NUL");
    assert!(graph(b"PK\x03\x04rest").unwrap_err().message().contains("CSV"));
    assert!(graph(b"\xfd7zXZ\0").unwrap_err().message().contains("xz"));
    assert!(graph(b"\x93NUMPY\x01\0").unwrap_err().message().contains("savetxt"));
}

#[test]
fn damaged_gzip_is_never_read_as_a_smaller_graph() {
    let file = gzip(b"1 2\n2 3\n3 4\n");
    for length in 2..file.len() {
        assert_eq!(
            graph(&file[..length]).unwrap_err().kind(),
            ErrorKind::Encoding,
            "cut to {length}"
        );
    }
    for (index, bit) in (10..file.len()).flat_map(|index| (0..8).map(move |bit| (index, bit))) {
        let mut damaged = file.clone();
        damaged[index] ^= 1 << bit;
        assert!(
            graph(damaged).map_or(true, |graph| describe(&graph) == "1-2 2-3 3-4"),
            "byte {index}, bit {bit}"
        );
    }
}

#[test]
fn zeros_may_follow_gzip_data_but_nothing_else() {
    let packed = [gzip(b"a b\n"), gzip(b"b c\n"), vec![0; 512]].concat();
    assert_eq!(graph(&packed).unwrap().edge_count(), 2);
    assert!(graph([&packed[..], b"x"].concat()).unwrap_err().message().contains("damaged"));
}
