fn main() -> std::process::ExitCode {
    kingfisher_action::run()
}
