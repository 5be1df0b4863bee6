//! The manual pages: one for each command, from its help.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use clap::Command;
use clap_mangen::Man;

const DESCRIPTION: &str = include_str!("manual/description.roff");
const REFERENCE: &str = include_str!("manual/reference.roff");

pub fn write(program: Command, folder: &Path) -> io::Result<()> {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    write_with_subcommands(program, folder, true)
}

fn write_with_subcommands(mut command: Command, folder: &Path, is_program: bool) -> io::Result<()> {
    for subcommand in command.get_subcommands().filter(|subcommand| !subcommand.is_hide_set()) {
        write_with_subcommands(subcommand.clone(), folder, false)?;
    }
    // clap_mangen's own synopsis leaves out the options' values.
    let usage = command.render_usage().to_string().replace("Usage: ", "");
    let has_subcommands = command.has_subcommands();
    let page =
        Man::new(command.override_usage(usage)).source(concat!("Countersign ", env!("CARGO_PKG_VERSION")));
    let file = &mut File::create(folder.join(page.get_filename()))?;
    page.render_title(file)?;
    page.render_name_section(file)?;
    page.render_synopsis_section(file)?;
    if is_program {
        file.write_all(DESCRIPTION.as_bytes())?;
    }
    page.render_options_section(file)?;
    if has_subcommands {
        page.render_subcommands_section(file)?;
    }
    file.write_all(if is_program { REFERENCE.as_bytes() } else { b".SH SEE ALSO\n.BR countersign (1)\n" })
}
