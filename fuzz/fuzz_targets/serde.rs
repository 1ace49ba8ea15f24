//! JSON is refused, or holds terms that serde gives back.

#![no_main]

use gom_fuzz::stored::Thing;

libfuzzer_sys::fuzz_target!(|json: &[u8]| {
    if let Ok(terms) = serde_json::from_slice::<Vec<Thing>>(json) {
        let json = serde_json::to_vec(&terms).unwrap();
        assert_eq!(serde_json::from_slice::<Vec<Thing>>(&json).unwrap(), terms);
    }
});
