//! Points from an error or a note of the readers to the flags that settle it.

use dynamic_planarity::formats::Setting;

/// What to put after the message: the flag for each reading, or else that of the `setting`.
pub(crate) fn hint(setting: Option<Setting>, choices: &[(Setting, String)]) -> String {
    let is_word = |value: &str| value.chars().all(|c| c.is_alphanumeric() || ",.-_".contains(c));
    let spell = |(setting, value): &(Setting, String)| {
        Some(if is_word(value) {
            format!("{} {value}", flag(*setting)?)
        } else {
            format!("{} {value:?}", flag(*setting)?)
        })
    };
    let flags = match (choices, setting) {
        ([], _) => setting.and_then(flag).map(str::to_owned),
        _ => Some(choices.iter().filter_map(spell).collect::<Vec<_>>().join(" or ")),
    };
    flags.map(|flags| format!(" (see {flags})")).unwrap_or_default()
}

fn flag(setting: Setting) -> Option<&'static str> {
    Some(match setting {
        Setting::Format => "--format",
        Setting::Encoding => "--encoding",
        Setting::Separator => "--separator",
        Setting::Decimal => "--decimal",
        Setting::SkipLines => "--skip-lines",
        Setting::Comments => "--comments",
        Setting::Header => "--header",
        Setting::RowLabels => "--row-labels",
        Setting::Ends => "--ends",
        Setting::Weight => "--weight",
        Setting::BothWays => "--both-ways",
        Setting::Tolerance => "--tolerance",
        Setting::Sheet => "--sheet",
        Setting::Missing => "--missing",
        Setting::ZeroEdges => "--zero-edges",
        _ => return None,
    })
}
