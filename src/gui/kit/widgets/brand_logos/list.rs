//! Which logos there are. Only those named here end up in the program.

use simpleicons_rs::*;

macro_rules! files {
    ($($slug:literal $title:literal,)*) => {
        &[$(($slug, $title, include_str!(concat!("../../../../../assets/logos/", $slug, ".svg")))),*]
    };
}

/// From `assets/brand_logos`: the file's name, the title and the drawing.
pub const COLOURED: &[(&str, &str, &str)] = files! {
    "adobe" "Adobe", "airtable" "Airtable", "amazon" "Amazon", "amazonwebservices" "Amazon Web Services",
    "aol" "AOL", "azure" "Azure", "bitstamp" "Bitstamp", "canva" "Canva", "coinbase" "Coinbase",
    "cryptocom" "Crypto.com", "dreamhost" "DreamHost", "elastic" "Elastic", "figma" "Figma",
    "gateio" "Gate.io", "gitlab" "GitLab", "gmail" "Gmail", "google" "Google", "googlecloud" "Google Cloud",
    "heroku" "Heroku", "ibm" "IBM", "kraken" "Kraken", "linkedin" "LinkedIn", "linode" "Linode",
    "microsoft" "Microsoft", "mondaycom" "monday.com", "nintendo" "Nintendo", "openai" "OpenAI",
    "oracle" "Oracle", "outlook" "Outlook", "paypal" "PayPal", "pypi" "PyPI", "rackspace" "Rackspace",
    "salesforce" "Salesforce", "sendgrid" "SendGrid", "slack" "Slack", "twilio" "Twilio", "xbox" "Xbox",
    "yahoo" "Yahoo", "zapier" "Zapier", "zoho" "Zoho", "zoom" "Zoom",
};

/// From Simple Icons. A wordmark that shrinks to a smudge is left out, so that its issuer gets an initial.
#[rustfmt::skip]
pub const SIMPLE: &[Icon] = &[
    SI1PASSWORD, SIADGUARD, SIAIRBNB, SIAKAMAI, SIALIBABACLOUD, SIALIPAY, SIANTHROPIC, SIANYDESK, SIAPPLE,
    SIARCHLINUX, SIASANA, SIATLASSIAN, SIAUTH0, SIAUTHELIA, SIAUTHENTIK, SIAUTODESK, SIAVAST, SIBACKBLAZE,
    SIBASECAMP, SIBATTLEDOTNET, SIBINANCE, SIBITBUCKET, SIBITDEFENDER, SIBITWARDEN, SIBLOCKCHAINDOTCOM,
    SIBLUESKY, SIBOOKINGDOTCOM, SIBOX, SIBRAVE, SIBREVO, SIBUFFER, SIBUGCROWD, SIBUNQ, SIBUYMEACOFFEE,
    SICALENDLY, SICASHAPP, SICIRCLECI, SICLICKUP, SICLOUDFLARE, SICODEBERG, SICOINMARKETCAP, SICONFLUENCE,
    SICONTABO, SICOURSERA, SICROWDIN, SIDASHLANE, SIDATADOG, SIDEBIAN, SIDEEPL, SIDEUTSCHEBAHN,
    SIDEUTSCHEBANK, SIDEUTSCHETELEKOM, SIDEVIANTART, SIDIGITALOCEAN, SIDISCORD, SIDISCOURSE, SIDOCKER,
    SIDROPBOX, SIDRUPAL, SIDYNATRACE, SIEA, SIEBAY, SIENTE, SIENVATO, SIEPICGAMES, SIETSY, SIEVERNOTE,
    SIFACEBOOK, SIFACEIT, SIFASTLY, SIFEDORA, SIFIREFOX, SIFIVERR, SIFLYDOTIO, SIFORGEJO, SIFRITZ, SIGANDI,
    SIGITEA, SIGITHUB, SIGMX, SIGODADDY, SIGOGDOTCOM, SIGRAFANA, SIGRAMMARLY, SIGUMROAD, SIHACKERONE,
    SIHACKTHEBOX, SIHETZNER, SIHOMEASSISTANT, SIHOSTINGER, SIHP, SIHUBSPOT, SIHUGGINGFACE, SIHUMBLEBUNDLE,
    SIICLOUD, SIIFTTT, SIINFOMANIAK, SIINSTAGRAM, SIITCHDOTIO, SIJETBRAINS, SIJIRA, SIKAGI, SIKEEPER,
    SIKEYCLOAK, SIKICK, SIKICKSTARTER, SIKLARNA, SIKOFI, SIKUCOIN, SILASTPASS, SILETTERBOXD, SILICHESS,
    SILINEAR, SILINKTREE, SIMAILBOX, SIMAILCHIMP, SIMAILGUN, SIMASTODON, SIMATRIX, SIMATTERMOST, SIMEGA,
    SIMETA, SIMIRO, SIMONGODB, SIMONZO, SIMOZILLA, SIN26, SINAMECHEAP, SINETCUP, SINETLIFY, SINEWRELIC,
    SINEXTCLOUD, SINEXTDNS, SINICEHASH, SINORDVPN, SINORTON, SINOTION, SINPM, SINVIDIA, SIOBSIDIAN, SIOKTA,
    SIOKX, SIOPENVPN, SIOPNSENSE, SIORCID, SIOVH, SIPATREON, SIPAYONEER, SIPFSENSE, SIPINTEREST,
    SIPLAYSTATION, SIPLEX, SIPORKBUN, SIPOSTMAN, SIPRIVATEINTERNETACCESS, SIPROTON, SIPROTONMAIL, SIPROXMOX,
    SIQUICKBOOKS, SIREDDIT, SIREDHAT, SIRENDER, SIREVOLUT, SIRIOTGAMES, SIROBINHOOD, SIROBLOX,
    SIROCKSTARGAMES, SIRUBYGEMS, SISCALEWAY, SISENTRY, SISHOPIFY, SISNAPCHAT, SISOUNDCLOUD, SISOURCEFORGE,
    SISOURCEHUT, SISPOTIFY, SISQUARE, SISQUAREENIX, SISQUARESPACE, SISTACKOVERFLOW, SISTEAM, SISTRIPE,
    SISUBSTACK, SISUPABASE, SISURFSHARK, SITAILSCALE, SITEAMVIEWER, SITELEGRAM, SITERRAFORM, SITESLA,
    SITIKTOK, SITODOIST, SITPLINK, SITRADINGVIEW, SITRELLO, SITRUENAS, SITUMBLR, SITUTA, SITWITCH, SIUBER,
    SIUBIQUITI, SIUBISOFT, SIUBUNTU, SIUNITY, SIUPWORK, SIVAULTWARDEN, SIVERCEL, SIVIMEO, SIVK, SIVULTR,
    SIWEBDOTDE, SIWEBFLOW, SIWIKIPEDIA, SIWISE, SIWIX, SIWORDPRESS, SIX, SIXERO, SIXING, SIYOUTUBE, SIZENDESK,
];

/// What issuers call themselves, where that is not the brand's name.
#[rustfmt::skip]
pub const ALIASES: &[(&str, &str)] = &[
    ("amazonaws", "amazonwebservices"), ("aws", "amazonwebservices"), ("azuread", "azure"),
    ("blizzard", "battledotnet"), ("chatgpt", "openai"), ("dockerhub", "docker"), ("elasticcloud", "elastic"),
    ("electronicarts", "ea"), ("gcp", "googlecloud"), ("gog", "gogdotcom"),
    ("googlecloudplatform", "googlecloud"), ("googleworkspace", "google"), ("gsuite", "google"),
    ("hotmail", "outlook"), ("ibmid", "ibm"), ("microsoftazure", "azure"), ("microsoftonline", "microsoft"),
    ("npmjs", "npm"), ("office365", "microsoft"), ("outlookcom", "outlook"), ("ovhcloud", "ovh"),
    ("sony", "playstation"), ("testpypi", "pypi"), ("tutanota", "tuta"), ("twitter", "x"),
    ("wordpresscom", "wordpress"), ("xtwitter", "x"),
];

/// Brands that begin the names of other firms too, as in "Apple Bank".
pub const ORDINARY_WORDS: &str = "apple azure basecamp box brave buffer discourse ea elastic ente fedora fritz hp \
    keeper kick kraken linear mailbox matrix mega meta miro norton notion obsidian outlook proton render sentry \
    square steam stripe tesla unity wise x zoom";
