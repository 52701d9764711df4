"""The colour that a text such as “Signal red” or “深藍” names."""

import re

# English words, then the Chinese ones in both scripts.
_WORDS = {
    "#D9453B": "red scarlet crimson 紅 红",
    "#8E2F45": "maroon burgundy wine 酒紅 酒红",
    "#F2A0BD": "pink rose 粉紅 粉红",
    "#F08C2E": "orange amber 橙 橘",
    "#F4D63E": "yellow lemon 黃 黄",
    "#D4AF37": "gold golden brass 金色",
    "#3C9A50": "green emerald 綠 绿",
    "#A6CE39": "lime",
    "#80843A": "olive khaki",
    "#2BB3B1": "turquoise teal cyan aqua 青",
    "#3672CC": "blue cobalt azure 藍 蓝",
    "#2B4587": "navy indigo",
    "#8B55B8": "purple violet lilac 紫",
    "#CC4DA6": "magenta fuchsia",
    "#8F5F38": "brown bronze copper chocolate 棕 褐 咖啡",
    "#E8D9B5": "beige cream ivory 米色 米白",
    "#FAFAF7": "white 白",
    "#C6CAD0": "silver 銀 银",
    "#8C9096": "grey gray 灰",
    "#4B5057": "anthracite charcoal graphite",
    "#26272B": "black 黑",
}
_COLOURS = {word: colour for colour, words in _WORDS.items() for word in words.split()}
_LIGHTER, _DARKER = ("light", "pale", "淺", "浅", "淡"), ("dark", "deep", "深")
_CHINESE = sorted((w for w in (*_COLOURS, *_LIGHTER, *_DARKER) if not w.isascii()), key=len)
_WORD = re.compile("|".join(("[a-z]+", *reversed(_CHINESE))))
_CODE = re.compile("#[0-9a-f]{6}")


def named_colour(text: str) -> str | None:
    """Of several colour words the last counts, as “blue grey” is a grey."""
    text = text.strip().casefold()
    if _CODE.fullmatch(text):
        return text.upper()
    words = _WORD.findall(text)
    colour = next((_COLOURS[word] for word in reversed(words) if word in _COLOURS), None)
    if colour is None:
        return None
    channels = bytes.fromhex(colour[1:])
    if any(word in _LIGHTER for word in words):
        channels = bytes((each + 255) // 2 for each in channels)
    elif any(word in _DARKER for word in words):
        channels = bytes(2 * each // 3 for each in channels)
    return "#" + channels.hex().upper()
