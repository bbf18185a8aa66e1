//! The word lists that the filters consult.

use std::collections::HashSet;
use std::sync::OnceLock;

use aho_corasick::{AhoCorasick, AhoCorasickKind};

/// Lower-case words separated by white space.
pub struct Words {
    list: &'static str,
    set: OnceLock<HashSet<&'static str>>,
    finder: OnceLock<AhoCorasick>,
}

impl Words {
    const fn new(list: &'static str) -> Self {
        Self { list, set: OnceLock::new(), finder: OnceLock::new() }
    }

    pub fn has(&self, word: &str) -> bool {
        let set = self.set.get_or_init(|| self.list.split_whitespace().collect());
        if word.chars().any(char::is_uppercase) {
            set.contains(word.to_lowercase().as_str())
        } else {
            set.contains(word)
        }
    }

    /// Whether one of the words is anywhere in `lower`, which is in lower case.
    pub fn is_within(&self, lower: &str) -> bool {
        let finder = self.finder.get_or_init(|| {
            // The kind that is quickest to build, since most scans ask only a few times.
            let mut builder = AhoCorasick::builder();
            builder.kind(Some(AhoCorasickKind::NoncontiguousNFA)).prefilter(false);
            builder.build(self.list.split_whitespace()).expect("the list is short")
        });
        finder.is_match(lower)
    }
}

/// For each letter, those that usually follow it in English and in identifiers.
pub const COMMON_FOLLOWERS: [&str; 26] = [
    "bcdfgiklmnprstuvwxyz",
    "abeijlorsuy",
    "acehiklorstuy",
    "adegilmorstuy",
    "abcdefghiklmnopqrstuvwxy",
    "aefilorstuy",
    "aeghilnorsu",
    "aeimortu",
    "abcdefgklmnoprstvxz",
    "aeou",
    "aeilns",
    "acdeilopstuvy",
    "abeimopsuy",
    "acdefgiklnopstuvy",
    "abcdfgijklmnoprstuvwxy",
    "aehiloprstuy",
    "u",
    "abcdefgiklmnoprstuvwy",
    "acefhiklmnopstuwy",
    "acdefhilmoprstuwy",
    "abcdefgilmnoprst",
    "aeio",
    "aehinors",
    "ceipty",
    "eimnopst",
    "aei",
];

pub static ABBREVIATIONS: Words = Words::new(
    "aead aes an as at aws be by cbc cfg cmd crc css csv ctr ctx db dev dh dns do dsa ec ecb ecdh
     ecdhe ecdsa ecs env gcm gcp gpg hkdf hmac html http https id if in io ip ipv is it jdbc js json
     jwk jwks jwt kms ldap md mfa mgmt msg my mysql no npm oauth of oidc ok on or os otp pbkdf pem
     pgp php pkcs pkg psk pw pwd rpc rsa sdk sha smtp sql src ssh ssl sso sts svc tcp tls tmp to
     totp ttl tx txt udp ui up url utf uuid vpc we wpa www xml xsrf csrf yaml",
);

/// Nouns that make a name a credential's.
pub static CREDENTIAL_WORDS: Words = Words::new(
    "apikey credential credentials key pass passphrase passwd password pat pwd secret token",
);

/// After a credential's noun, these make the name that of something about the credential.
pub static DESCRIBING_WORDS: Words = Words::new(
    "account action address age alg algo algorithm alias alphabet annotation arn attr attribute
     audience branch bucket button callback caption category channel characters chars charset check
     checksum class cmd code codes color column command commit count date delimiter desc
     description digest dir directory domain duration email enabled encoding endpoint env err error
     etag event expiration expire expires expiry field file filename filter fingerprint flag fmt
     folder format guid hash hashed header help hint host hostname href icon id identifier ids image
     index input issuer kind label last len length lifetime limit link list location manager mask max md
     message method min mode model msg name names namespace number oid option org owner page param parameter
     path pattern placeholder policy port prefix project prompt prop property provider query ref
     reference regex regexp region repo resource revision role route rule scheme scope selector
     separator server service sha sid size slug source src state status strategy style subject
     suffix table tag team template tenant text thumbprint time timeout timestamp tip title tooltip
     css htm html js png svg ttl type uri url user username uuid var variable version warning workspace zone",
);

/// Anywhere in a name, these say that the value is meant to be seen.
pub static PUBLIC_WORDS: Words = Words::new("pub pubkey public publishable");

/// Just before `key` or `token`, these make it a handle or a cursor, and no credential.
pub static HANDLE_WORDS: Words = Words::new(
    "backward cache cancellation change continuation csrf cursor dedup dedupe foreign forward gpg
     hashed idempotency lock lookup next object page pagination paging partition peer pgp prev
     previous resume routing row sender site sort starting sync update xsrf",
);

/// Just before `pass`, these make it a step of a compiler or a renderer, or a filter.
pub static STEP_WORDS: Words = Words::new(
    "backward band compiler depth final first forward high last low multi next render second shadow
     single third two",
);

/// In a password's name, these say that the value is only its hash.
pub static DIGEST_WORDS: Words = Words::new("bcrypt crypted encrypted hash hashed md sha");

/// Text that no real secret holds, however random the rest of it is.
pub static PLACEHOLDER_TEXT: Words = Words::new(
    "example placeholder redacted changeme change_me change-me changethis change_this change-this
     replaceme replace_me replace-me replace_with replace-with replacethis your_ _your your- -your
     xxxxxx **** ... … insert_ insert- _here -here notreal not_real not-real notasecret",
);

/// Words that mark a password as one that somebody made up for show.
pub static PRETENCE_WORDS: Words = Words::new(
    "bad bogus change demo dummy fake fixme here incorrect invalid mock omitted removed replace
     sample some stub tbd todo wrong xxx xxxx xxxxx your yyy zzz",
);

/// Text that names a password or stands in for one. It takes more than this to make a real one.
pub static STAND_IN_TEXT: Words = Words::new(
    "passw passphrase passcode secret token credential apikey foobar dummy sample invalid yourpass
     mypass testpass userpass",
);

/// What programs and documents put where a password could be: types, states, labels, stand-ins.
pub static ORDINARY_WORDS: Words = Words::new(
    "abc abcd access account action active add admin administrator again all allow allowed already
     always and anonymous another any anything api app application arg argument array ask async auth
     authentication authorization auto await bar base basic baz bearer before begin bind blah blank
     block body bool boolean buffer button byte bytes callback can cannot case char character
     characters chars check cipher class clear cleartext client code column common config
     configuration confirm confirmation connection const content context control cookie create cred
     creds current custom data database db decrypt decrypted def default define defined delete deny
     description digest disable disabled display does domain edit else email empty enable enabled
     encode encoded encrypt encrypted end enter entry env environment error existing expired export
     external fail failed failure false field file filled filter first flag foo for forgot forgotten
     form format from func function generate generated get given global grant guest handler has hash
     hashed header hello help hidden hide host icon ident identity ignore ignored import include info
     inherit init initial input insecure insert int integer interactive internal item key keychain
     keyring keys keystore label least left length let letter list literal local localhost lock log
     login long lost main manager mandatory manual mask masked master match max md message method min
     minimum mismatch missing mode model must my name needed never new next nil no none not nothing
     null nullable number oauth object obsolete off ok old on one only open optional options other
     output own page param parameter params pass path pending pin plain plaintext please policy
     present private prod prompt property protected provided provider proxy public pw pwd query qux
     random raw read recover recovery redirect ref reference register remote repeat request require
     required reset response result retype return root rule rules same save saved scram secure
     security see select self server service session set setting settings setup sha short should show
     sign simple skip something specified standard state static status stdin storage store stored str
     strength string strong submit success supplied system temp temporary test testing text that the
     their then this title too true try two type undefined unique unknown unset unused update updated
     url use used user username users using val valid validate validation validator value values var
     varchar variable vault verify view void weak whatever when will with without word write yes
     ascii cache elastic keycloak latin mariadb minio minioadmin mongo mongodb mysql oracle postgres
     postgresql rabbitmq redis utf",
);

/// How other languages label a password field.
pub static TRANSLATED_LABELS: Words = Words::new(
    "adgangskode cyfrinair clave contrasena contrasenya contraseña contrasinal geslo hasło haslo
     heslo jelszo jelszó kennwort kodeord lozinka losenord lösenord lykilorð motdepasse nenosiri
     parola parole parool parolă pasahitza passord passwort pasvorto salasana senha sifre
     slaptažodis şifre wachtwoord wagwoord zaporka",
);
