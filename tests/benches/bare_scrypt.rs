//! Prints the milliseconds that one scrypt call takes at a vault's default cost, in a process that does nothing else.

use std::hint::black_box;
use std::time::Instant;

fn main() {
    let cost = scrypt::Params::new(17, 8, 1).expect("the cost is valid");
    let start = Instant::now();
    scrypt::scrypt(black_box(b"benchmark"), &[0; 32], &cost, black_box(&mut [0; 32]))
        .expect("the length is valid");
    println!("{}", start.elapsed().as_secs_f64() * 1000.0);
}
