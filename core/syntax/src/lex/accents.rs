//! A letter followed by a separate accent, as macOS and some PDFs write it, is the accented letter.
//!
//! This is Unicode's composition for the letters of Europe, Vietnamese and kana. A crate's full tables would add
//! tens of kilobytes to the page's download. Any other accent is just a part of its word.

/// For each accent, the letters that take it, each followed by the result.
const COMPOSED: &[(char, &str)] = &[
    (
        '\u{300}',
        "AÀ EÈ IÌ OÒ UÙ aà eè iì oò uù ÜǛ üǜ NǸ nǹ ЕЀ ИЍ еѐ иѝ ÂẦ âầ ĂẰ ăằ ÊỀ êề ÔỒ ôồ \
         ƠỜ ơờ ƯỪ ưừ YỲ yỳ",
    ),
    (
        '\u{301}',
        "AÁ EÉ IÍ OÓ UÚ YÝ aá eé ií oó uú yý CĆ cć LĹ lĺ NŃ nń RŔ rŕ SŚ sś ZŹ zź ÜǗ üǘ \
         GǴ gǵ ÅǺ åǻ ÆǼ æǽ ØǾ øǿ ΑΆ ΕΈ ΗΉ ΙΊ ΟΌ ΥΎ ΩΏ ϊΐ αά εέ ηή ιί ϋΰ οό υύ ωώ ГЃ КЌ \
         гѓ кќ ÂẤ âấ ĂẮ ăắ ÊẾ êế ÔỐ ôố ƠỚ ơớ ƯỨ ưứ",
    ),
    (
        '\u{302}',
        "AÂ EÊ IÎ OÔ UÛ aâ eê iî oô uû CĈ cĉ GĜ gĝ HĤ hĥ JĴ jĵ SŜ sŝ WŴ wŵ YŶ yŷ ẠẬ ạậ \
         ẸỆ ẹệ ỌỘ ọộ",
    ),
    ('\u{303}', "AÃ NÑ OÕ aã nñ oõ IĨ iĩ UŨ uũ ÂẪ âẫ ĂẴ ăẵ EẼ eẽ ÊỄ êễ ÔỖ ôỗ ƠỠ ơỡ ƯỮ ưữ YỸ yỹ"),
    (
        '\u{304}',
        "AĀ aā EĒ eē IĪ iī OŌ oō UŪ uū ÜǕ üǖ ÄǞ äǟ ȦǠ ȧǡ ÆǢ æǣ ǪǬ ǫǭ ÖȪ öȫ ÕȬ õȭ ȮȰ ȯȱ \
         YȲ yȳ",
    ),
    ('\u{306}', "AĂ aă EĔ eĕ GĞ gğ IĬ iĭ OŎ oŏ UŬ uŭ УЎ ИЙ ий уў ẠẶ ạặ"),
    ('\u{307}', "CĊ cċ EĖ eė GĠ gġ Iİ ZŻ zż AȦ aȧ OȮ oȯ"),
    ('\u{308}', "AÄ EË IÏ OÖ UÜ aä eë iï oö uü yÿ YŸ ΙΪ ΥΫ ιϊ υϋ ЕЁ ІЇ её ії"),
    ('\u{309}', "AẢ aả ÂẨ âẩ ĂẲ ăẳ EẺ eẻ ÊỂ êể IỈ iỉ OỎ oỏ ÔỔ ôổ ƠỞ ơở UỦ uủ ƯỬ ưử YỶ yỷ"),
    ('\u{30a}', "AÅ aå UŮ uů"),
    ('\u{30b}', "OŐ oő UŰ uű"),
    (
        '\u{30c}',
        "CČ cč DĎ dď EĚ eě LĽ lľ NŇ nň RŘ rř SŠ sš TŤ tť ZŽ zž AǍ aǎ IǏ iǐ OǑ oǒ UǓ uǔ \
         ÜǙ üǚ GǦ gǧ KǨ kǩ ƷǮ ʒǯ jǰ HȞ hȟ",
    ),
    ('\u{30f}', "AȀ aȁ EȄ eȅ IȈ iȉ OȌ oȍ RȐ rȑ UȔ uȕ"),
    ('\u{311}', "AȂ aȃ EȆ eȇ IȊ iȋ OȎ oȏ RȒ rȓ UȖ uȗ"),
    ('\u{31b}', "OƠ oơ UƯ uư"),
    ('\u{323}', "AẠ aạ EẸ eẹ IỊ iị OỌ oọ ƠỢ ơợ UỤ uụ ƯỰ ưự YỴ yỵ"),
    ('\u{326}', "SȘ sș TȚ tț"),
    ('\u{327}', "CÇ cç GĢ gģ KĶ kķ LĻ lļ NŅ nņ RŖ rŗ SŞ sş TŢ tţ EȨ eȩ"),
    ('\u{328}', "AĄ aą EĘ eę IĮ iį UŲ uų OǪ oǫ"),
    (
        '\u{3099}',
        "かが きぎ くぐ けげ こご さざ しじ すず せぜ そぞ ただ ちぢ つづ てで とど \
         はば ひび ふぶ へべ ほぼ うゔ ゝゞ カガ キギ クグ ケゲ コゴ サザ シジ スズ \
         セゼ ソゾ タダ チヂ ツヅ テデ トド ハバ ヒビ フブ ヘベ ホボ ウヴ ワヷ ヰヸ \
         ヱヹ ヲヺ ヽヾ",
    ),
    ('\u{309a}', "はぱ ひぴ ふぷ へぺ ほぽ ハパ ヒピ フプ ヘペ ホポ"),
];

pub fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{3099}' | '\u{309a}')
}

pub fn composed(letter: char, accent: char) -> Option<char> {
    let (_, pairs) = COMPOSED.iter().find(|(known, _)| *known == accent)?;
    pairs.split(' ').find_map(|pair| pair.strip_prefix(letter)?.chars().next())
}
