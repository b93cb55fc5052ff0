//! Reads the output of `clang -O0 -g`, and prints it at the `ssa` level. The gallery is made with it.

use std::io;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let llvm = io::read_to_string(io::stdin())?;
    let promoted = ll2acl2::promote(&llvm).map_err(|errors| errors[0].title.clone())?;
    print!("{promoted}");
    Ok(())
}
