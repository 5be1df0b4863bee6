//! Small files that stand for too much are refused before the memory is spent. `tests/benches/limits.py` times them.

use std::io::{Cursor, Write};

use flate2::{Compress, Compression, Crc, FlushCompress};
use serde_json::json;
use zip::write::SimpleFileOptions;

use crate::home::{Home, PROGRAM, RFC_KEY, Ran, finish};

fn import_in_1_5_gib(contents: impl AsRef<[u8]>) -> Ran {
    let home = Home::new();
    home.write("file", contents);
    finish(
        home.command("sh").args(["-c", r#"ulimit -v 1500000 && exec "$0" import --dry-run file"#, PROGRAM]),
        b"",
    )
}

fn aegis_file(entry: serde_json::Value) -> String {
    json!({"version": 1, "header": {"slots": null}, "db": {"version": 3, "entries": [entry]}}).to_string()
}

#[test]
fn empty_xml_elements_count() {
    import_in_1_5_gib(format!("<KeePassFile>{}</KeePassFile>", "<a/>".repeat(7_900_000)))
        .fails(1, "holds more");
}

#[test]
fn a_gif_frame_larger_than_its_picture_is_refused() {
    let gif =
        b"GIF89a\x94\x2a\x94\x2a\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\x28\x3c\x28\x3c\0\x02\x02\x44\x01\0;";
    import_in_1_5_gib(gif).fails(1, "megapixels");
}

#[test]
fn a_png_profile_of_two_gigabytes_is_passed_over() {
    let deflated = |zlib: &mut Compress, bytes: &[u8], flush| {
        let mut packed = Vec::with_capacity(1 << 16);
        zlib.compress_vec(bytes, &mut packed, flush).unwrap();
        packed
    };
    let chunk = |body: &[u8]| {
        let mut crc = Crc::new();
        crc.update(body);
        [&(body.len() as u32 - 4).to_be_bytes(), body, &crc.sum().to_be_bytes()].concat()
    };
    let mebibyte =
        deflated(&mut Compress::new(Compression::fast(), false), &vec![0; 1 << 20], FlushCompress::Full);
    let pixel = deflated(&mut Compress::new(Compression::fast(), true), &[0, 0], FlushCompress::Finish);
    let png = [
        b"\x89PNG\r\n\x1a\n".to_vec(),
        chunk(b"IHDR\0\0\0\x01\0\0\0\x01\x08\0\0\0\0"),
        chunk(&[b"iCCPa\0\0\x78\x01", &mebibyte.repeat(2048)[..]].concat()),
        chunk(&[b"IDAT", &pixel[..]].concat()),
        chunk(b"IEND"),
    ];
    import_in_1_5_gib(png.concat()).fails(1, "No QR code");
}

#[test]
fn the_lines_of_an_archive_count_together() {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for name in ["1.txt", "2.txt"] {
        archive
            .start_file(name, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
            .unwrap();
        archive.write_all("steam://AAAAAAAAAAAAAAAA\n".repeat(300_000).as_bytes()).unwrap();
    }
    import_in_1_5_gib(archive.finish().unwrap().into_inner()).fails(1, "lines");
}

#[test]
fn a_dashed_icon_is_left_out_and_its_account_stays() {
    let line = r#"<path d="M0 0L128 128" stroke="red" stroke-width="50" stroke-dasharray="0.001"/>"#;
    let svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 128 128">{}</svg>"#,
        line.repeat(2000)
    );
    let entry = json!({"type": "totp", "icon": data_encoding::BASE64.encode(svg.as_bytes()), "info": {"secret": RFC_KEY}});
    let said = import_in_1_5_gib(aegis_file(entry)).err;
    assert!(said.contains("One icon") && said.contains("1 new"), "{said}");
}

#[test]
fn one_icon_given_to_many_accounts_counts_for_each() {
    let noise =
        image::RgbaImage::from_fn(128, 128, |_, _| image::Rgba(getrandom::u32().unwrap().to_le_bytes()));
    let mut png = Cursor::new(Vec::new());
    noise.write_to(&mut png, image::ImageFormat::Png).unwrap();
    let icon = data_encoding::BASE64.encode(png.get_ref());
    let entry = format!(
        "<Entry><CustomIconUUID>i</CustomIconUUID><String><Key>otp</Key><Value>{RFC_KEY}</Value></String></Entry>"
    );
    let meta =
        format!("<Meta><CustomIcons><Icon><UUID>i</UUID><Data>{icon}</Data></Icon></CustomIcons></Meta>");
    import_in_1_5_gib(format!(
        "<KeePassFile>{meta}<Root><Group>{}</Group></Root></KeePassFile>",
        entry.repeat(4000)
    ))
    .fails(1, "holds more");
}

#[test]
fn the_pictures_of_a_page_count_together() {
    let picture = r#"<img src="data:image/gif;base64,R0lGODlhAQABAAAAACw=">"#;
    import_in_1_5_gib(format!("<html>{}</html>", picture.repeat(4000))).fails(1, "more pictures");
}

#[test]
fn an_svg_that_paints_its_canvas_many_times_is_not_drawn() {
    let coat = r#"<rect width="9" height="9" fill-opacity="0.5"/>"#;
    let svg =
        format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{}</svg>"#, coat.repeat(20_000));
    import_in_1_5_gib(svg).fails(1, "too large or intricate");
}
