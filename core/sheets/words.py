"""What a cell holds, and what the words in headings and labels suggest."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from enum import IntEnum, auto
from functools import lru_cache

from core.tables.cells import (
    SKIP_MARKS,
    UNIT_WORDS,
    CellError,
    fold,
    is_error_value,
    parse_cell,
    split_unit,
)
from core.tables.dates import parse_date
from core.tables.numbers import parse_number
from core.tables.spec import JOB, MACHINE, Column, Kind


class Content(IntEnum):
    EMPTY = auto()
    SKIP = auto()
    NUMBER = auto()
    ERROR = auto()
    DATE = auto()
    WORD = auto()


@lru_cache(maxsize=1 << 16)
def content_of(text: str) -> Content:
    plain = fold(text)
    if plain in SKIP_MARKS:
        return Content.SKIP if plain else Content.EMPTY
    if plain.startswith("=") or is_error_value(plain):
        return Content.ERROR
    if plain[0] in "0123456789+-." and _is_amount(plain):
        return Content.NUMBER
    return Content.DATE if parse_date(plain) else Content.WORD


def _is_amount(plain: str) -> bool:
    if parse_number(split_unit(plain)[0]) is not None:
        return True
    try:
        return parse_cell(plain.lstrip("-"), Kind.DURATION, "seconds", None) is not None
    except CellError:
        return False


_BRACKETS = re.compile(r"[(\[【].*?[)\]】]")
_UNIT_SUFFIX = re.compile(
    r"(.*?)\s*(?:[(\[（【]\s*(?:in )?(\w+)\.?\s*[)\]）】]|(?:[_/]| in )(\w{3,}))"
)


def key(heading: str) -> str:
    """A heading without case, spaces, punctuation and what stands in brackets."""
    return re.sub(r"[\W_]+", "", _BRACKETS.sub("", fold(heading)))


def _keys(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _tokens(heading: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)
    return re.findall(r"[^\W_]+", _BRACKETS.sub("", fold(spaced)))


_NUMBERED = r"(?:s|id|no|nr|number|name|code|編號|编号|名稱|名称|代號|代号|號|号|名)?"
_JOB = "job|工件|工作|作業|作业|ジョブ|zadanie|trabajo|auftrag|tâche|tarea|tarefa"
_ITEM = (
    "task|order|workorder|wo|part|product|item|batch|lot|sku|article|model"
    "|zlecenie|produkt|artikel|teil|pedido|orden|pieza|commessa|commande|produit"
    "|工單|工单|訂單|订单|產品|产品|製品|零件|料號|料号|品名|批號|批号|任務|任务"
)
_MACHINE = (
    "machine|mach|stage|station|workstation|workcent(?:re|er)|resource|equipment"
    "|機台|机台|機器|机器|機械|設備|设备|工站|maschine|máquina|maquina|maszyna|etapa"
)
_STEP = "operation|op|step|process|seq|sequence|position|工序|工程|製程|制程|順序|顺序|步驟|步骤"
_TIME = re.compile(
    r"(processing|process|proc|run|cycle|operation|op|std|standard|加工|處理|处理|作業|作业|標準|标准)?"
    r"(times?|duration|minutes|mins?|hours|hrs|seconds|secs?|時間|时间|工時|工时)"
)
_TOTALS = _keys(
    "total totals sum subtotal grandtotal summe gesamt suma razem somme totale totaal σ"
    " 合計 合计 總計 总计 小計 小计 総計 總和 总和 加總"
    " 總時間 总时间 總工時 总工时 總加工時間 总加工时间"
)
_BESIDE_TOTAL = _keys(
    "grand sub of per all row column job jobs machine machines time times processing load work"
) | set(UNIT_WORDS)
_STATISTICS = _keys(
    "average avg mean median min max minimum maximum count stdev makespan capacity speed load"
    " utilisation utilization efficiency 平均 平均值 最大 最小 最大值 最小值 產能 产能"
)
_MEASURES = _keys(
    "qty quantity quantities pcs pieces units priority prio rank price cost value amount size"
    " id no nr number code index seq sequence year week length width height volume kg margin"
    " temp temperature pressure diameter thickness depth area density mass rev revision version"
    " revenue profit pallets cases boxes cartons menge anzahl cantidad quantité quantità ilość"
)
_IDENTIFIERS = _keys("id no nr number code ref index lp unnamed0 序號 序号 編號 编号 番号")
_CHINESE_MEASURES = _keys(
    "數量 数量 批量 件數 件数 優先 优先 單價 单价 價格 价格 金額 金额 成本 序號 序号 編號 编号 重量"
    " 溫度 温度 壓力 压力 長度 长度 寬度 宽度 厚度 尺寸 版本"
)
_OTHER_UNIT = re.compile(r"[(\[](?:°[cf]?|℃|[mc]m|m[23²³]|[mk]g|ml|bar|psi|rpm|pcs|[%$€£¥])[)\]]")
# Kinds of work, with the endings that make them the names of stations: Mix, Mixing, Mixer.
_PROCESS = re.compile(
    r"(?:assembl|bak|bend|clean|coat|cool|cur|cutt?|deburr|drill|dry|dye|fill|form|grind|heat"
    r"|inspect|label+|lathe|mill|mix|oven|pack|packag|paint|plat|polish|press|print|rins|saw|seal"
    r"|test|turn|unload|wash|weigh|weld|wrapp?)(?:e|y|er|ing|ion)?"
    r"|.*(?:[床機机爐炉]|包裝|包装|檢驗|检验|組裝|组装|清洗|切割|焊接)"
)
_DOUBTFUL = _keys(
    "due deadline date release ready start end finish setup changeover lead slack delay demand"
    " stock rate copies pin pinned grade"
)
_MACHINE_FACTS = _keys(
    "available availability capacity operators workers staff setup changeover copies cost rate"
    " 可用時間 可用时间 人數 人数 台數 台数"
)
_PLACEHOLDERS = _keys("tbd tbc tba unknown pending missing none null nan na nil 待定 未定 未知")
_REMARKS = _keys(
    "customer client note notes remark remarks comment comments description colour color material"
    " reason status owner planner 客戶 客户 備註 备注 備考 說明 说明 顏色 颜色 材質 材质"
)

# Finding one of these in a decoded text confirms its encoding.
CHINESE_WORDS = frozenset(
    word
    for word in (*"|".join((_JOB, _ITEM, _MACHINE, _STEP)).split("|"), *_TOTALS, *_REMARKS, "交期")
    if len(word) > 1 and word[0] >= "\u3000"
)


def _is_word(pattern: str, heading: str) -> bool:
    return bool(re.fullmatch(f"(?:{pattern}){_NUMBERED}", key(heading)))


def names_column(heading: str, column: Column) -> bool:
    return bool(key(heading)) and key(heading) in map(key, (column.name, *column.aliases))


def is_job_heading(heading: str) -> bool:
    """A corner such as Job\\Machine counts: its first word is about the rows."""
    first = re.split(r"[/\\]", fold(heading))[0]
    return _is_word(_JOB, first) or names_column(first, JOB)


def is_item_heading(heading: str) -> bool:
    """Whether it could head the jobs' names, in a table without a better column."""
    return _is_word(_ITEM, heading) or key(heading) in ("name", "名稱", "名称")


def is_machine_heading(heading: str) -> bool:
    first = re.split(r"[/\\]", fold(heading))[0]
    return _is_word(_MACHINE, first) or names_column(first, MACHINE)


def is_step_heading(heading: str) -> bool:
    return _is_word(_STEP, heading)


def is_time_heading(heading: str) -> bool:
    return bool(_TIME.fullmatch(key(split_heading(heading)[0])))


def is_job_label(label: str) -> bool:
    return bool(re.fullmatch(rf"(?:j|{_JOB}|{_ITEM})(?:no)?\d+|(?:{_JOB})[a-rt-z]", key(label)))


def is_machine_label(label: str) -> bool:
    pattern = rf"(?:m|mc|{_MACHINE}|{_STEP})(?:no)?\d+|(?:{_MACHINE})[a-rt-z]"
    return bool(re.fullmatch(pattern, key(label)))


def is_total(label: str) -> bool:
    return key(label) in _TOTALS or (
        mentions_total(label) and set(_tokens(label)) <= _TOTALS | _BESIDE_TOTAL
    )


def mentions_total(label: str) -> bool:
    return any(token in _TOTALS or token[-2:] in _TOTALS for token in _tokens(label))


def is_statistic(label: str) -> bool:
    return key(label) in _STATISTICS


def sounds_like_summary(label: str) -> bool:
    return mentions_total(label) or is_statistic(label)


def is_identifier(heading: str) -> bool:
    return fold(heading) == "#" or key(heading) in _IDENTIFIERS


def is_measure(heading: str) -> bool:
    """Whether it heads numbers that are not times, such as Qty."""
    tokens = _tokens(heading)
    if not tokens:
        return fold(heading) in ("#", "%")
    return (
        tokens[-1] in _MEASURES
        or tokens in (["line"], ["shift"])
        or tokens[0] in ("qty", "quantity", "priority")
        or (is_statistic(heading) and tokens != ["load"])  # a line often begins with loading
        or any(word in heading for word in _CHINESE_MEASURES)
        or bool(_OTHER_UNIT.search(fold(heading)))
    )


def is_process(heading: str) -> bool:
    """Whether it names a kind of work, such as Packing, and so surely a machine."""
    return any(map(_PROCESS.fullmatch, _tokens(heading)[-1:]))


def is_doubtful(heading: str) -> bool:
    """Whether a word in it suggests a rule or a quantity, though it could name a machine."""
    return not _DOUBTFUL.isdisjoint(_tokens(heading))


def is_machine_fact(label: str) -> bool:
    """Whether a row with this label may tell of the machines, and not of a job."""
    return not _MACHINE_FACTS.isdisjoint(_tokens(label))


def is_placeholder(text: str) -> bool:
    """Whether it stands for a value that is not known yet."""
    return key(text) in _PLACEHOLDERS or set(fold(text)) == {"?"}


def is_remark(heading: str) -> bool:
    return any(token in _REMARKS for token in _tokens(heading))


def near_miss(text: str, names: Iterable[str]) -> str | None:
    """The name that this text may be a misspelling of."""
    by_key = {key(name): name for name in names}
    close = get_close_matches(key(text), by_key, n=1, cutoff=0.8)
    return by_key[close[0]] if close else None


def split_heading(heading: str) -> tuple[str, str | None]:
    """“Oven (h)” gives the name Oven and the unit hours. “Saw (M)” is more likely a name."""
    match = _UNIT_SUFFIX.fullmatch(heading.strip()) if len(heading) < 200 else None
    word = (match[2] or match[3]) if match else ""
    if match and word not in ("M", "S", "H") and fold(word) in UNIT_WORDS:
        return match[1], UNIT_WORDS[fold(word)]
    return heading.strip(), None


def unit_named(text: str) -> str | None:
    """The unit in a cell that holds nothing else, such as “(min)”."""
    return UNIT_WORDS.get(fold(text).strip("()[]. "))


def is_unit_heading(heading: str) -> bool:
    return key(heading) in ("unit", "units", "timeunit", "單位", "单位", "時間單位", "时间单位")


def unit_mentioned(sentence: str) -> str | None:
    """The unit in a title or note such as “All times in hours”."""
    words = re.findall(
        r"(?:\bin |\bunits? ?[:=]? ?|(?:單位|单位) ?[:為为]? ?|[(\[])([^\W\d]+)(?![\w/])",
        fold(sentence),
    )
    units = {UNIT_WORDS[word] for word in words if word in UNIT_WORDS and word not in ("m", "s")}
    return units.pop() if len(units) == 1 else None
