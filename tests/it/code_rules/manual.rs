//! Follows `docs/code-rules.md` as a reader would.
//!
//! A block with a `title` is a file to save. A `console` block holds commands and what they print,
//! where `...` stands for the rest.

use crate::support::Project;

#[test]
fn the_walk_through_works_as_printed() {
    let project = Project::folder();
    let mut commands = 0;
    for block in include_str!("../../../docs/code-rules.md").split("\n```").skip(1).step_by(2) {
        let (heading, body) = block.split_once('\n').unwrap();
        if let Some((_, name)) = heading.split_once(" title=") {
            project.write(name, format!("{body}\n"));
            continue;
        }
        assert_eq!(heading, "console", "this block is never run");
        for session in format!("\n{body}").split("\n$ ").skip(1) {
            let (command, expected) = session.split_once('\n').unwrap();
            let printed = match Vec::from_iter(command.split(' ')).as_slice() {
                ["cat", file] => project.read(file),
                ["kingfisher-action", arguments @ ..] => {
                    let run = project.run(arguments);
                    assert_eq!(run.code, 0, "{command}: {}{}", run.stdout, run.stderr);
                    run.stderr + &run.stdout
                }
                _ => panic!("cannot run {command}"),
            };
            match expected.strip_suffix("...") {
                Some(start) => assert_eq!(printed.get(..start.len()), Some(start)),
                None => assert_eq!(printed.trim_end(), expected),
            }
            commands += 1;
        }
    }
    assert_eq!(commands, 5);
}
