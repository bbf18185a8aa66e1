//! The checksum that GitHub and npm put at the end of their tokens.

const DIGITS: &[u8; 62] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
pub const LENGTH: usize = 6;

pub fn crc32_base62(body: &str) -> String {
    let sum = u64::from(crc32fast::hash(body.as_bytes()));
    let digit = |place: u32| char::from(DIGITS[(sum / 62_u64.pow(place) % 62) as usize]);
    (0..LENGTH as u32).rev().map(digit).collect()
}
