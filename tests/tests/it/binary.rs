//! The binary format: its bytes, files from other signatures, and damaged or hostile ones.

use crate::support::{self, everything, on_small_stack, seal};
use gom_rt::binary::{Reader, Writer, from_reader, from_slice, to_vec, to_writer};
use gom_rt::{ATerm, AnyRef, ReadError, Term};
use gom_tests::stored::*;
use gom_tests::{evolved, trees};
use std::io::{self, Read};

fn doubled() -> Thing {
    (0..64).fold(nil(), |half, _| pair(&half, &half))
}

fn refusal<T: Term>(file: &[u8]) -> String {
    from_slice::<T>(file).unwrap_err().to_string()
}

#[test]
fn the_bytes_are_those_of_the_specification() {
    let page = include_str!("../../../docs/storage.md");
    let (_, listing) = page.split_once("```hex\n").unwrap();
    let lines = listing.lines().take_while(|line| *line != "```");
    let digits = lines.flat_map(|line| line.split("  ").next().unwrap().split(' '));
    let bytes: Vec<_> = digits
        .map(|pair| u8::from_str_radix(pair, 16).unwrap())
        .collect();
    assert_eq!(
        to_vec(&pair(number(-3), free([number(-3), text("a")]))),
        bytes
    );
}

#[test]
fn version_1_files_load_and_are_still_what_is_written() {
    let one = include_bytes!("../../data/v1-everything.bin");
    assert_eq!(from_slice(one), Ok(everything()));
    assert_eq!(to_vec(&everything()), one);

    let mut several = Reader::new(include_bytes!("../../data/v1-several.bin")).unwrap();
    assert_eq!(several.read(), Ok(doubled()));
    assert_eq!(several.read(), Ok(things([doubled(), nil()])));
    assert_eq!(several.read(), Ok(doubled()));
}

#[test]
fn terms_in_one_file_share_their_nodes() {
    let alone = to_vec(&doubled()).len();
    let file = Writer::new()
        .push(&doubled())
        .push(&open())
        .push(&neg(doubled()))
        .to_vec();
    assert!(file.len() < alone + 40);
    assert!(refusal::<Thing>(&file).ends_with("the file holds 3 terms; use `binary::Reader`"));

    let mut reader = Reader::from_reader(&file[..]).unwrap();
    assert_eq!((reader.read(), reader.remaining()), (Ok(doubled()), 2));
    let wrong = reader.read::<Thing>().unwrap_err();
    assert!(
        wrong
            .to_string()
            .ends_with("expected the sort Thing, found Row")
    );
    assert_eq!(
        (reader.read(), reader.read()),
        (Ok(open()), Ok(neg(doubled())))
    );
    assert!(reader.read::<Thing>().is_err());
    assert_eq!(Reader::new(&Writer::new().to_vec()).unwrap().remaining(), 0);
}

#[test]
fn files_follow_one_another_in_a_stream() {
    let mut stream = Vec::new();
    to_writer(&mut stream, &everything()).unwrap();
    to_writer(&mut stream, &open()).unwrap();
    assert!(refusal::<Thing>(&stream).ends_with("there is data after the end of the file"));
    let mut rest = &stream[..];
    assert_eq!(from_reader::<Thing>(&mut rest).unwrap(), everything());
    assert_eq!(from_reader::<Row>(&mut rest).unwrap(), open());
    assert!(matches!(
        from_reader::<Row>(rest),
        Err(ReadError::Binary(_))
    ));
    assert!(matches!(
        from_reader::<Row>(io::repeat(0)),
        Err(ReadError::Binary(_))
    ));

    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("unplugged"))
        }
    }
    let error = from_reader::<Thing>(stream[..20].chain(Broken)).unwrap_err();
    assert!(matches!(&error, ReadError::Io(_)) && error.to_string() == "unplugged");
    assert!(to_writer(&mut [0; 4][..], &nil()).is_err());
}

#[test]
fn a_file_loads_into_a_changed_signature_through_its_hooks() {
    let text = "free(pair(nil,nil),free(bag(nil,number(1))),set(nil,number(2),pair(nil,nil)))";
    let loaded: evolved::Thing = from_slice(&to_vec(&text.parse::<Thing>().unwrap())).unwrap();
    assert_eq!(
        loaded.to_string(),
        "free(nil(),bag(number(1),nil()),set(number(2),nil()))"
    );
    let same = "pair(number(1),neg(nil))";
    assert_eq!(
        to_vec(&same.parse::<Thing>().unwrap()),
        to_vec(&same.parse::<evolved::Thing>().unwrap())
    );
}

#[test]
fn an_operator_that_no_longer_fits_is_named() {
    for (term, expected) in [
        (
            neg(row(open())),
            "the file uses `row(Row)`, but the sort Thing has no such operator",
        ),
        (
            text("a"),
            "the file uses `text(String)`, but the sort Thing has `text(long)`",
        ),
        (flat([nil()]), "but the sort Thing has `flat(Thing)`"),
    ] {
        let message = refusal::<evolved::Thing>(&to_vec(&term));
        assert!(
            message.starts_with("byte ") && message.ends_with(expected),
            "{message}"
        );
    }
}

#[test]
fn a_long_sorted_list_is_not_quadratic_to_put_in_a_new_order() {
    let numbers = (0..20_000).map(number);
    let elements = numbers.clone().chain(numbers.map(|n| pair(n, nil())));
    for list in [bag(elements.clone()), set(elements)] {
        let loaded: evolved::Thing = from_slice(&to_vec(&list)).unwrap();
        assert_eq!(
            loaded.at(&[0]).unwrap().to_string(),
            "pair(number(0),nil())"
        );
        assert_eq!(loaded.children().count(), 40_000);
    }
}

#[test]
fn a_few_bytes_cannot_ask_for_an_endless_list() {
    let nested = (0..64).fold(nil(), |half, _| free([&half, &half]));
    let message = refusal::<evolved::Thing>(&to_vec(&nested));
    assert!(message.ends_with("lists of `free` takes work out of proportion to the input"));
}

#[test]
fn every_cut_and_every_flipped_bit_is_refused() {
    let mut file = to_vec(&everything());
    for index in 0..file.len() {
        assert_eq!(
            from_slice::<Thing>(&file[..index]).unwrap_err().offset(),
            index
        );
        assert!(from_reader::<Thing>(&file[..index]).is_err());
        for bit in 0..8 {
            file[index] ^= 1 << bit;
            assert!(from_slice::<Thing>(&file).is_err());
            file[index] ^= 1 << bit;
        }
    }
}

#[test]
fn a_bad_header_is_explained() {
    let absurd = b"\x89GOM\x01\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x7F";
    assert_eq!(
        refusal::<Thing>(b"nil()"),
        "byte 0: this is not GOM's binary format"
    );
    assert_eq!(
        refusal::<Thing>(b"\x89GOM\x03"),
        "byte 4: the file has version 3, and this gom-rt reads 1 and 2"
    );
    assert!(refusal::<Thing>(absurd).starts_with("byte 14: the data ends too early"));
    assert!(from_reader::<Thing>(&absurd[..]).is_err());
}

#[test]
fn bad_records_under_a_good_checksum_are_refused_where_they_are() {
    // Operator codes: `nil` 8, `neg` 12, `number` 16, and the cells of `free` 20.
    let table = b"\x01\x05Thing\x04\x03nil\0\x07\0\x03neg\0\x07\x01\x07\
        \x06number\0\x07\x01\0\x04free\x02\x07\x02\x07\x07\x01\x07";
    let file = |records: &[u8]| seal(&[table, records].concat());
    assert_eq!(from_slice(&file(&[8, 12, 0])), Ok(neg(nil())));
    let huge = |code: &[u8]| [code, &[0xFF; 8], &[0x7F, 0]].concat();
    for (records, index, expected) in [
        (&[1, 0][..], 0, "a reference leads to no earlier node"),
        (&[10, 3, 0], 1, "a reference leads to no earlier node"),
        (&[12, 0], 0, "the children of `neg` are missing"),
        (
            &[4, 0, 12, 0],
            2,
            "the children of `neg` are missing or of the wrong sort",
        ),
        (&[8, 8, 0], 2, "the records do not make one Thing"),
        (&[4, 0, 0], 2, "the records do not make one Thing"),
        (&[24, 0], 0, "no operator number 4"),
        (&[2], 0, "the code 2 is reserved"),
        (&[8], 1, "the data ends too early"),
        (&[8, 0, 8], 2, "there is data after the last term"),
        (&[4, 2, b'a', 0xFF, 0], 3, "a string is not UTF-8"),
        (&[8, 20, 0, 0], 1, "the children of `free` are missing"),
        (&huge(&[8, 20]), 1, "the children of `free` are missing"),
        (&huge(&[4]), 1, "a length of 9223372036854775807 exceeds"),
        (&huge(&[16]), 1, "this is not a valid int"),
        (&huge(&[16, 0xFF]), 1, "a number has more than 64 bits"),
    ] {
        let (message, offset) = (refusal::<Thing>(&file(records)), 6 + table.len() + index);
        assert!(
            message.starts_with(&format!("byte {offset}: {expected}")),
            "{message}"
        );
    }
}

#[test]
fn size_follows_distinct_nodes_at_any_depth() {
    on_small_stack(|| {
        let mut random = fastrand::Rng::with_seed(1);
        let mut nodes = vec![trees::leaf()];
        for len in 1..=100_000 {
            nodes.push(trees::fork(&nodes[len - 1], &nodes[random.usize(..len)]));
        }
        for (term, most_bytes) in [
            (nodes.pop().unwrap(), 4 * 100_000),
            (support::tower(trees::leaf(), 1_000_000), 1_000_100),
            (support::doubled(trees::leaf()), 200),
            (support::suffixes(30_000, trees::leaf()), 10 * 30_000),
        ] {
            let file = to_vec(&term);
            assert!(file.len() <= most_bytes, "{} > {most_bytes}", file.len());
            assert_eq!(from_slice(&file), Ok(term));
        }
    });
}

#[test]
fn numbers_with_one_structural_hash_load_in_linear_time() {
    use std::hash::{BuildHasher, RandomState};
    // The structural hash folds a long into `low ^ mix(high)`, which input can hold constant.
    fn mix(mut value: u32) -> u32 {
        value = (value ^ value >> 16).wrapping_mul(0x85EB_CA6B);
        value = (value ^ value >> 13).wrapping_mul(0xC2B2_AE35);
        value ^ value >> 16
    }
    let long = |high| ATerm::long(i64::from(high) << 32 | i64::from(mix(high)));
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(long(1)), hasher.hash_one(long(2)));
    let list = ATerm::list((0..200_000).map(long));
    assert_eq!(from_slice(&to_vec(&list)).as_ref(), Ok(&list));
    assert_eq!(
        gom_rt::taf::from_str(&gom_rt::taf::to_string(&list)),
        Ok(list)
    );
}

#[test]
fn a_long_name_is_checked_once() {
    const USES: usize = 200_000;
    let file = |name: &[u8]| {
        let mut body = b"\x02\x05ATerm\x09ATermList\x03".to_vec();
        body.extend(b"\x0Bapplication\x00\x07\x03\x06\x03\x08");
        body.extend(b"\x08elements\x01\x08\x00\x08elements\x02\x08\x02\x07\x08");
        // The name, of 2^20 bytes, is kept. Each use applies it, unquoted, to the next.
        body.extend(b"\x01\x07\x06\x80\x80\x40");
        body.extend(name);
        body.extend(b"\x01".repeat(USES - 1));
        body.extend(b"\x0C\x08\x00");
        body.extend(b"\x0C\x10\x01\x08\x00".repeat(USES - 1));
        body.push(0);
        seal(&body)
    };
    for (last, needs_quotes) in [(b'a', false), (b' ', true)] {
        let mut name = vec![b'a'; 1 << 20];
        name[(1 << 20) - 1] = last;
        let term: ATerm = from_slice(&file(&name)).unwrap();
        let flags = term.subterms().filter_map(AnyRef::downcast::<bool>);
        assert!(flags.eq(vec![needs_quotes; USES]));
    }
}
