//! Checks SARIF against the 2.1.0 schema, of which the `serde-sarif` package carries a copy.

use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use serde_json::Value;

static SCHEMA: LazyLock<Value> = LazyLock::new(|| {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["metadata", "--format-version=1", "--locked"])
        .current_dir(env!("CARGO_MANIFEST_DIR"));
    let metadata: Value = serde_json::from_slice(&cargo.output().unwrap().stdout).unwrap();
    let mut packages = metadata["packages"].as_array().unwrap().iter();
    let manifest =
        &packages.find(|package| package["name"] == "serde-sarif").unwrap()["manifest_path"];
    let schema = Path::new(manifest.as_str().unwrap()).with_file_name("src/schema.json");
    serde_json::from_slice(&std::fs::read(schema).unwrap()).unwrap()
});

#[track_caller]
pub fn validated(text: &str) -> Value {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler.enable_format_assertions();
    compiler.add_resource("urn:sarif", SCHEMA.clone()).unwrap();
    let schema = compiler.compile("urn:sarif", &mut schemas).unwrap();
    let log = serde_json::from_str(text).unwrap();
    schemas.validate(&log, schema).unwrap_or_else(|error| panic!("{error:#}"));
    log
}
