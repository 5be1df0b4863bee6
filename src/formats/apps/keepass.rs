//! KeePass's XML, exported or from inside a database. Passwords and earlier versions of entries are left behind.

mod entry;
mod keys;

use std::collections::HashMap;

use self::entry::Entry;
use super::login::Login;
use super::reader::{Format, Reader};
use crate::formats::decoding::xml::Element;
use crate::formats::decoding::{Refusal, crypto, is_yes, kdbx};
use crate::formats::record::{Error, Record};
use crate::util::secret::SecretText;

const APP: &str = "KeePass";
/// The KeePassOTP plug-in's own database, and its mark on an entry whose key is in there.
const INNER_DATABASE: &str = "KeePassOTP.DB";

pub const XML: Format<Element> = Format { app: APP, recognises: |root| root.name == "KeePassFile", read };

pub const FILE: Format<[u8]> = Format {
    app: APP,
    recognises: kdbx::is_keepass_database,
    read: |file, reader| match kdbx::read(file, reader.password().ok(), reader.key_file) {
        Err(Refusal::WrongPassword) => Err(Refusal::WrongPasswordOrKeyFile),
        root => {
            let root = root?;
            reader.leftovers.look_at_xml(&root);
            read(&root, reader)
        }
    },
};

struct Database<'a> {
    icons: HashMap<&'a str, &'a str>,
    entries: Vec<Entry<'a>>,
    by_uuid: HashMap<Vec<u8>, Entry<'a>>,
    /// The groups above each entry, as a list that their parents share.
    groups: Vec<Group<'a>>,
}

struct Group<'a> {
    name: &'a str,
    parent: Option<usize>,
    is_trashed: bool,
}

fn custom_data<'a>(owner: &'a Element, key: &str) -> &'a str {
    let mut items = owner.all("CustomData").flat_map(|data| data.all("Item"));
    items.find(|item| item.value("Key") == key).map_or("", |item| item.value("Value"))
}

fn read(root: &Element, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let sealed = root.at(&["Meta"]).map_or("", |meta| custom_data(meta, INNER_DATABASE));
    let mut inner = None;
    let mut is_waiting = false;
    if !sealed.trim().is_empty() {
        let opened = crypto::base64(sealed).and_then(|file| {
            match kdbx::read(&file, reader.password().ok(), reader.key_file) {
                Err(refusal) if refusal.wants_password() => reader.batch.inner_databases.push(file.into()),
                root => inner = Some(root?),
            }
            Ok(())
        });
        is_waiting = opened.is_ok() && inner.is_none();
        opened.unwrap_or_else(|refusal| reader.batch.skip("KeePassOTP".into(), &refusal));
    }
    inner.iter().for_each(|inner| reader.leftovers.look_at_xml(inner));
    let outer = Database::new(root);
    let inner = inner.as_ref().map(Database::new);
    let mut in_inner = HashMap::new();
    for (database, entry) in
        inner.iter().flat_map(|inner| inner.entries.iter().map(move |entry| (inner, entry)))
    {
        let uuid = crypto::hex(entry.field("Entry UUID")).unwrap_or_default();
        if outer.by_uuid.contains_key(&uuid) && !in_inner.contains_key(&uuid) {
            in_inner.insert(uuid, *entry);
        } else {
            database.read_entry(*entry, None, false, reader);
        }
    }
    for &entry in &outer.entries {
        let is_marked =
            is_yes(custom_data(entry.element, INNER_DATABASE)) || is_yes(entry.field(INNER_DATABASE));
        outer.read_entry(entry, in_inner.remove(&entry.uuid()), is_marked && !is_waiting, reader);
    }
    Ok(())
}

impl<'a> Database<'a> {
    fn new(root: &'a Element) -> Self {
        let icons =
            root.all("Meta").flat_map(|meta| meta.all("CustomIcons")).flat_map(|icons| icons.all("Icon"));
        let icons = icons.map(|icon| (icon.value("UUID"), icon.value("Data"))).collect();
        let mut database = Self { icons, entries: Vec::new(), by_uuid: HashMap::new(), groups: Vec::new() };
        let recycle_bin = root.at(&["Meta"]).map_or("", |meta| meta.value("RecycleBinUUID"));
        for group in root.all("Root").flat_map(|root| root.all("Group")) {
            database.gather(group, None, recycle_bin);
        }
        database.by_uuid = database.entries.iter().map(|&entry| (entry.uuid(), entry)).collect();
        database.by_uuid.remove(&Vec::new());
        database
    }

    fn gather(&mut self, element: &'a Element, group: Option<usize>, recycle_bin: &str) {
        self.entries.extend(element.all("Entry").map(|element| Entry { element, group }));
        for inner in element.all("Group") {
            let is_bin = !recycle_bin.is_empty() && inner.value("UUID") == recycle_bin;
            let is_trashed = is_bin || group.is_some_and(|parent| self.groups[parent].is_trashed);
            self.groups.push(Group { name: inner.value("Name"), parent: group, is_trashed });
            self.gather(inner, Some(self.groups.len() - 1), recycle_bin);
        }
    }

    /// `inner` is the entry's counterpart in KeePassOTP's database.
    fn read_entry(
        &self,
        entry: Entry<'a>,
        inner: Option<Entry<'_>>,
        must_have_key: bool,
        reader: &mut Reader<'_>,
    ) {
        let parts = || [entry].into_iter().chain(inner);
        if reader.batch.is_overfull() || !must_have_key && !parts().any(keys::may_be_in) {
            return;
        }
        let [issuer, name] = ["Title", "UserName"].map(|name| entry.label(entry.field(name), &self.by_uuid));
        let recovery_codes = parts().map(|part| part.field("KeePassOTP.RecoveryCodes"));
        let notes: Vec<_> =
            [entry.field("Notes")].into_iter().chain(recovery_codes).filter(|it| !it.is_empty()).collect();
        let note = SecretText::from(notes.join("\n\n"));
        let groups = std::iter::successors(entry.group, |&group| self.groups[group].parent);
        let mut tags: Vec<_> = groups.map(|group| self.groups[group].name).collect();
        tags.reverse();
        tags.extend(entry.element.value("Tags").split([',', ';']));
        let addresses = entry.fields().filter(|(name, _)| *name == "URL" || name.starts_with("KP2A_URL"));
        let record = Record {
            issuer: &issuer,
            name: &name,
            note: note.expose(),
            favourite: tags.extract_if(.., |tag| tag.trim() == "Favorite").count() > 0,
            tags,
            addresses: addresses.map(|(_, address)| address).collect(),
            trashed: entry.group.is_some_and(|group| self.groups[group].is_trashed),
            logo: self
                .icons
                .get(entry.element.value("CustomIconUUID"))
                .and_then(|icon| reader.icons.read(icon)),
            ..Record::default()
        };
        let mut login = Login::new(&record);
        for part in parts() {
            keys::gather(part, &record, &self.by_uuid, &mut login);
        }
        if must_have_key && login.is_empty() {
            login.left_out(Error::InnerKeyMissing);
        }
        login.add_to(reader);
    }
}
