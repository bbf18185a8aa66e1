//! Compiles, stores and runs Vectorscan databases. The crate's only `unsafe` is here, because the
//! safe bindings cannot serialise a database.
#![allow(unsafe_code)]

use std::ffi::{CStr, CString, c_char, c_int, c_uint, c_ulonglong, c_void};
use std::ptr;
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result, ensure};
use vectorscan_rs_sys as hs;

unsafe extern "C" {
    fn free(pointer: *mut c_void);
}

/// A match of the expression with this id ends just before byte `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Hit {
    pub id: u32,
    pub end: u32,
}

pub struct Refusal {
    /// Which of the expressions, if Vectorscan blames one.
    pub index: Option<usize>,
    pub message: String,
}

pub struct Database {
    raw: *mut hs::hs_database_t,
    idle_scratch: Mutex<Vec<Scratch>>,
}

struct Scratch(*mut hs::hs_scratch_t);

// SAFETY: a database is never written after it is built, and a scan takes its scratch space out
// of the pool, so no two threads share one.
unsafe impl Send for Database {}
unsafe impl Sync for Database {}

impl Database {
    /// Takes `(id, expression)` pairs.
    pub fn compile(expressions: &[(u32, &str)]) -> Result<Self, Refusal> {
        let mut sources = Vec::new();
        for (index, (_, expression)) in expressions.iter().enumerate() {
            let refusal = |_| Refusal { index: Some(index), message: "it holds a NUL".into() };
            sources.push(CString::new(*expression).map_err(refusal)?);
        }
        let pointers: Vec<*const c_char> = sources.iter().map(|source| source.as_ptr()).collect();
        let ids: Vec<c_uint> = expressions.iter().map(|(id, _)| *id).collect();
        // No CPU features: the database must run on other machines than the one that builds it.
        let platform =
            hs::hs_platform_info { tune: 0, cpu_features: 0, reserved1: 0, reserved2: 0 };
        let (mut raw, mut error) = (ptr::null_mut(), ptr::null_mut());
        // SAFETY: both arrays have the stated length and outlive the call. Null flags are allowed.
        // On failure, `error` is a valid allocation that is read once and then freed.
        unsafe {
            let status = hs::hs_compile_multi(
                pointers.as_ptr(),
                ptr::null(),
                ids.as_ptr(),
                ids.len() as c_uint,
                hs::HS_MODE_BLOCK,
                &platform,
                &mut raw,
                &mut error,
            );
            if status == 0 {
                return Ok(Self { raw, idle_scratch: Mutex::default() });
            }
            let Some(details) = error.as_ref() else {
                return Err(Refusal { index: None, message: format!("error {status}") });
            };
            let index = usize::try_from(details.expression).ok();
            let message = CStr::from_ptr(details.message).to_string_lossy().into_owned();
            hs::hs_free_compile_error(error);
            Err(Refusal { index, message })
        }
    }

    #[allow(dead_code, reason = "build.rs calls it")]
    pub fn serialize(&self) -> Result<Vec<u8>> {
        let (mut bytes, mut length) = (ptr::null_mut(), 0);
        // SAFETY: on success, `bytes` holds `length` bytes from `malloc`, which are ours to free.
        unsafe {
            check(hs::hs_serialize_database(self.raw, &mut bytes, &mut length))?;
            let copy = std::slice::from_raw_parts(bytes.cast::<u8>(), length).to_vec();
            free(bytes.cast());
            Ok(copy)
        }
    }

    pub fn deserialize(bytes: &[u8]) -> Result<Self> {
        let mut raw = ptr::null_mut();
        // SAFETY: Vectorscan checks the bytes and copies them.
        check(unsafe {
            hs::hs_deserialize_database(bytes.as_ptr().cast(), bytes.len(), &mut raw)
        })?;
        Ok(Self { raw, idle_scratch: Mutex::default() })
    }

    /// Appends every hit in `text` to `hits`.
    pub fn scan(&self, text: &[u8], hits: &mut Vec<Hit>) -> Result<()> {
        let length = c_uint::try_from(text.len()).context("cannot scan 4 GiB or more at once")?;
        let pool = || self.idle_scratch.lock().unwrap_or_else(PoisonError::into_inner);
        let mut scratch = pool().pop().unwrap_or(Scratch(ptr::null_mut()));
        if scratch.0.is_null() {
            // SAFETY: a null scratch pointer asks for a new allocation.
            check(unsafe { hs::hs_alloc_scratch(self.raw, &mut scratch.0) })?;
        }
        let context = ptr::from_mut(hits).cast();
        // SAFETY: the scratch was made for this database, and `record` gets the context it expects.
        let status = unsafe {
            hs::hs_scan(self.raw, text.as_ptr().cast(), length, 0, scratch.0, Some(record), context)
        };
        pool().push(scratch);
        check(status)
    }
}

unsafe extern "C" fn record(
    id: c_uint,
    _start: c_ulonglong,
    end: c_ulonglong,
    _flags: c_uint,
    context: *mut c_void,
) -> c_int {
    // SAFETY: `scan` passes its `&mut Vec<Hit>`, and does not touch it until the scan returns.
    let hits = unsafe { &mut *context.cast::<Vec<Hit>>() };
    hits.push(Hit { id, end: end as u32 });
    0
}

fn check(status: hs::hs_error_t) -> Result<()> {
    ensure!(status == 0, "Vectorscan failed with error {status}");
    Ok(())
}

impl Drop for Database {
    fn drop(&mut self) {
        // SAFETY: the pointer came from Vectorscan and has no other owner.
        unsafe { hs::hs_free_database(self.raw) };
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // SAFETY: the pointer is null, or came from Vectorscan and has no other owner.
        unsafe { hs::hs_free_scratch(self.0) };
    }
}
