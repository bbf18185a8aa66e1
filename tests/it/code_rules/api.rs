//! What a script can see and do.

use serde_json::json;

use super::{assert_holds, messages, project, rule, said, scan, with};

const CALL: &str = "(call) @call";

#[test]
fn captures_are_the_first_node_a_list_or_undefined() {
    let query = r#"(list . (identifier) @x ("," (identifier) @x)* (integer)? @n) @the.list-1"#;
    let visit = r#"
        say("a", q.captures.x.text, q.capturesList.x.map((x) => x.text), q.capturesList["the.list-1"].length);
        say("b", q.captures.n, q.capturesList.n, q.captures.constructor, q.capturesList.other);
        say("c", q.get("x") === q.captures.x, q.getMany("x").length, q.get("n"));"#;
    assert_eq!(
        said(query, visit, "[a,b,c]"),
        ["a a a,b,c 1", "b undefined undefined undefined undefined", "c true 3 undefined"]
    );
}

#[test]
fn columns_count_utf16_units() {
    let visit = "const { start, end } = q.captures.call;
        say(start.line, start.col, end.line, end.col, getCode(start, end, code), getCodeForNode(q.captures.call));";
    assert_eq!(said(CALL, visit, "\r\nx = '😀é'; f('😀')\r\n"), ["2 12 2 19 f('😀') f('😀')"]);
}

#[test]
fn the_tree_can_be_walked_and_nodes_keep_their_identity() {
    let visit = r#"
        const { call, open } = q.captures;
        const [callee, args] = ddsa.getChildren(call);
        say("a", callee.fieldName, args.astType, args.children.map((one) => `${one.cstType}:${one.fieldName}`));
        say("b", ddsa.getParent(args) == call, call.children[1] == args, ddsa.getParent(open) == args, args.id != call.id);
        const root = ddsa.findAncestor(args, (node) => node.cstType === "module");
        say("c", ddsa.getParent(root), `[${open.cstType}]`, ddsa.getChildren(callee).length);
        say("d", ddsa.findDescendant(args, (node) => node.cstType === "integer").text);
        say("e", ddsa.findDescendant(call, (node) => node == call), ddsa.findAncestor(call, (node) => node == call));
        call.children.pop();
        say("f", call.children.length, filename, q.context.filename, code === q.context.code);"#;
    assert_eq!(
        said(r#"(call (argument_list "(" @open)) @call"#, visit, "f([1], # note\n 2)"),
        [
            "a function argument_list list:undefined,comment:undefined,integer:undefined",
            "b true true true true",
            "c undefined [] 0",
            "d 1",
            "e undefined undefined",
            "f 2 app.py app.py true",
        ]
    );
}

#[test]
fn state_lasts_for_one_file_and_hooks_run_around_the_visits() {
    let code = r#"
        let seen = "";
        Array.prototype.runs = ([].runs ?? 0) + 1;
        function beforeAll(all) { seen += all.length; }
        function visit(q) { seen += q.captures.call.text[0]; }
        function afterAll() { addError(Violation.new(`${seen} ${[].runs}`, 1, 1, 1, 1)); }"#;
    let project = project(&[with(rule("hooks", CALL, ""), "code", code)]);
    project.write("a.py", "f()\ng()").write("b.py", "h()").write("c.py", "no_call");
    assert_eq!(messages(&project.scan(&["--jobs", "1"])), ["1h 1", "2fg 1"]);
}

#[test]
fn arguments_come_from_the_config_as_text() {
    let visit =
        "const { size, mode, other } = q.context.arguments; say(typeof size, size, mode, other);";
    let project = project(&[rule("probe", CALL, visit)]);
    let config =
        "rules = ['rules']\n[rule-arguments]\n'team/probe' = { size = 3, mode = 'a' }\ntypo = {}";
    let run = project.write(".kingfisher.toml", config).write("a.py", "f()").scan(&[]);
    assert_eq!(messages(&run), ["string 3 a undefined"]);
    assert_holds(&run.stderr, &["warning", "typo"]);
}

#[test]
fn every_kind_of_edit_becomes_part_of_a_fix() {
    let visit = r#"
        const finding = buildError(1, 1, 1, 2, { toString: () => "found" }, "CRITICAL", "security");
        addError(finding);
        finding.addFix(buildFix("all", [
            buildEditRemove(1, 3, 1, 6), buildEditAdd(1, 1, "await "), buildEditUpdate(1, 1, 1, 2, "g"),
            buildEdit(1, 7, null, null, "Add", ", c"),
        ])).addFix(Fix.new("other", [buildEdit(1, 1, 1, 8, "REMOVE")]));"#;
    let project = project(&[rule("edits", CALL, visit)]);
    let findings = project.write("a.py", "f(a, b)\n").scan(&[]).findings();
    assert_eq!(
        (&findings[0]["message"], &findings[0]["level"]),
        (&json!("found"), &json!("error"))
    );
    assert_eq!(findings[0]["fixes"][1]["description"], "other");
    project.scan(&["--fix"]);
    assert_eq!(project.read("a.py"), "await g(b, c)\n");
}

#[test]
fn a_finding_outside_the_file_is_kept_and_an_unsound_fix_is_not() {
    let visit = r#"addError(buildError(0, -4, 99, 1e30, "found")
        .addFix(buildFix("outside", [buildEditAdd(1, 9, "x")]))
        .addFix(buildFix("overlap", [buildEditRemove(1, 1, 1, 3), buildEditRemove(1, 2, 1, 4)])));"#;
    let run = scan(rule("probe", CALL, visit), "f()");
    let finding = &run.findings()[0];
    assert_eq!((run.code, &finding["column"], &finding["end_column"]), (1, &json!(1), &json!(4)));
    assert_eq!(finding["fixes"], json!([]));
    assert_holds(&run.stderr, &["team/probe", "does not have", "edits overlap"]);
}

#[test]
fn a_malformed_finding_discards_the_others() {
    for (visit, cause) in [
        ("buildError(1, 1.5, 1, 2, 'm')", "must be integers"),
        ("buildError(2, 1, 1, 1, 'm')", "after its end"),
        ("addError(buildError(1, 1, 1, 1, 7))", "message must be a string"),
        ("addError({})", "addError needs"),
        (
            "addError(buildError(1, 1, 1, 1, 'm').addFix(buildFix('d', [buildEditAdd(1, 1)])))",
            "edit's text",
        ),
        ("\n\nq.captures.none.text", "script line 3: TypeError"),
        ("undeclared = 1", "ReferenceError"),
    ] {
        let run = scan(rule("broken", CALL, &format!("say('first'); {visit}")), "f()");
        run.assert_error(&["app.py: rule team/broken threw", cause]);
        assert!(run.findings().is_empty());
    }
    let unawaited = with(rule("broken", CALL, ""), "code", "async function visit() { throw 1; }");
    scan(unawaited, "f()").assert_error(&["visit must not be async"]);
}

#[test]
fn a_script_has_only_the_documented_world() {
    let visit = r#"
        const names = ["eval", "Promise", "Uint8Array", "require", "process", "fetch", "std", "os", "print"];
        say("a", names.filter((name) => name in globalThis).length, Object.isFrozen(globalThis));
        try { new Function("return 1"); } catch (error) { say("b", error.name); }
        try { visit.constructor("return 1"); } catch (error) { say("c", error.name); }"#;
    assert_eq!(said(CALL, visit, "f()"), ["a 0 true", "b EvalError", "c EvalError"]);
}

#[test]
fn only_a_use_of_taint_analysis_gets_a_rule_skipped() {
    let mentions = "/* ddsa.getTaintSources(n) */ say('no ddsa.getTaintSinks')";
    assert_eq!(super::said("(call) @c", mentions, "f()"), ["no ddsa.getTaintSinks"]);

    let run = super::scan(super::rule("flow", "(call) @c", "ddsa.getTaintSinks(q)"), "f()");
    assert_eq!(run.code, 0);
    super::assert_holds(&run.stderr, &["taint analysis is not supported", "team/flow"]);
}
