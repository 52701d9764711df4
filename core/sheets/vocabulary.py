"""Words that planners put in headings, by what they suggest.

No list is complete. A word here spares a question or makes it more exact; a missing one costs a
question, never a wrong schedule.
"""

import re
import unicodedata

_ACCENTS = re.compile("[\u0300-\u036f]")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", text)))


def word_set(words: str) -> frozenset[str]:
    """In the form that is compared. Säge also stands for Saege."""
    folded = words.casefold()
    return frozenset(without_accents(f"{folded} {folded.translate(_UMLAUTS)}").split())


JOBS = word_set("job 工件 工作 作業 作业 ジョブ zadanie trabajo auftrag tâche tarea tarefa 작업")
ITEMS = word_set(
    "task order workorder wo part product item batch lot sku article model productionorder"
    " shoporder salesorder zlecenie produkt artikel teil fertigungsauftrag pedido orden pieza"
    " producto artículo lote commessa ordine prodotto commande ordre produit pièce ordem produto"
    " zakázka sipariş заказ изделие 工單 工单 訂單 订单"
    " 產品 产品 製品 零件 料號 料号 品名 品番 批號"
    " 批号 任務 任务 製令 注文 オーダー 주문 제품 품목 품번"
)
MACHINES = word_set(
    "machine mach station workstation workcentre workcenter workctr resource equipment"
    " equip equ eqp"
    " maschine arbeitsplatz ressource máquina recurso estación centrodetrabajo postedetravail"
    " macchina maszyna stanowisko stroj makine станок оборудование"
    " 機台 机台 機器 机器 機械 設備 设备 工站 工作站 工作中心 机床 機床"
    " 설비 기계 장비 작업장"
)
# Those of the ITEMS that name a piece of work, and not what is made.
ORDERS = word_set(
    "task order workorder wo mo so po batch lot productionorder shoporder salesorder zlecenie"
    " fertigungsauftrag pedido orden lote commessa ordine commande ordre ordem zakázka sipariş"
    " заказ 工單 工单 訂單 订单 批號 批号 任務 任务 製令 注文 オーダー 주문"
)
ROUTES = word_set(
    "route routing flow recipe arbeitsplan ruta gamme 途程 流程 工藝路線 工艺路线 라우팅"
)
ARRIVALS = word_set("arrival arrives release ankunft freigabe llegada arrivée 到達 到达 도착")
WAITS = word_set(
    "wait waiting queue qtime delay lag wartezeit liegezeit espera attente 等待 等候 대기"
)
LONGEST = word_set("max maximum maximale máximo máxima longest 最大 最長 最长 上限 최대")
SHORTEST = word_set("min minimum minimale mínimo mínima shortest 最小 最短 下限 최소")
# Beside a set-up, a time under one of these is usually for one piece.
RUNNING = word_set("run running runtime cycle unit laufzeit stückzeit te ciclo 運行 运行 節拍 节拍")
# In a table with a row for each operation, these too may head the machines.
PLACES = word_set("wc mc line cell centre center ctr anlage poste línea linie 產線 产线 라인")
# A stage is a machine, unless another column names the machines.
STAGES = word_set("stage etapa étape stufe fase 階段 阶段")
STEPS = word_set(
    "operation oper op step process seq sequence position vorgang arbeitsgang schritt operación"
    " paso proceso operazione operação operacja операция"
    " 工序 工程 製程 制程 順序 顺序 步驟 步骤 공정 순서"
)
NUMBERING = word_set(
    "s id no nr num number name code nummer snummer snr 編號 编号 名稱 名称 代號 代号 號 号 名 番号"
    " 번호 명"
)
TIMES = word_set(
    "time times duration dauer zeit bearbeitungszeit laufzeit tiempo duración temps durée tempo"
    " durata duração czas tijd duur tid süre время длительность 時間 时间 工時 工时 시간"
)
BEFORE_TIME = word_set(
    "processing process proc run cycle operation op std standard machine machining work planned"
    " 加工 處理 处理 作業 作业 標準 标准 所要 가공 작업 소요"
)
TOTALS = word_set(
    "total totals sum subtotal grandtotal summe gesamt suma razem somme totale totaal σ итого 합계"
    " 合計 合计 總計 总计 小計 小计 総計 總和 总和 加總"
    " 總時間 总时间 總工時 总工时 總加工時間 总加工时间"
)
BESIDE_TOTAL = word_set(
    "grand sub of per all row column job jobs machine machines time times processing load work"
)
STATISTICS = word_set(
    "average avg mean median min max minimum maximum count stdev makespan capacity speed load"
    " utilisation utilization efficiency 平均 平均值 最大 最小 最大值 最小值 產能 产能"
)
QUANTITIES = word_set(
    "qty qnty quantity quantities pcs pieces units lotsize batchsize menge anzahl stück stückzahl"
    " stk losgröße auftragsmenge cantidad cant piezas unidades quantité qté quantità qtà pezzi"
    " quantidade qtd qtde ilość aantal antal množství miktar adet количество"
    " 數量 数量 批量 件數 件数 個数 수량"
)
PRIORITIES = word_set(
    "priority prio urgency priorität prioridad priorité priorità prioridade priorytet приоритет"
    " 優先 优先 우선순위"
)
MEASURES = (
    QUANTITIES
    | PRIORITIES
    | word_set(
        "rank price cost value amount size id no nr number code index seq sequence year week length"
        " width height volume kg margin temp temperature pressure diameter thickness depth area"
        " density mass rev revision version revenue profit pallets cases boxes cartons"
        " preis kosten gewicht länge breite höhe dicke precio costo coste peso prix coût poids"
        " prezzo preço cena waga цена вес 單價 单价 単価 價格 价格 金額 金额 成本 序號 序号 編號"
        " 编号 重量 溫度 温度 壓力 压力 長度 长度 寬度 宽度 厚度 尺寸 版本 단가 중량"
    )
)
SETUPS = word_set(
    "setup setups changeover makeready rüsten rüstzeit preparación réglage attrezzaggio"
    " omstellen omsteltijd insteltijd ställtid omstilling asetusaika seřízení hazırlık preparação"
    " przezbrojenie наладка 準備 准备 換線 换线 换型 換模 换模 調機 调机 段取 준비 셋업"
)
SPEEDS = word_set(
    "rate speed throughput output leistung geschwindigkeit velocidad cadence vitesse velocità"
    " wydajność 速度 速率 產能 产能 속도"
)
DUE_DATES = word_set(
    "due deadline delivery promised termin liefertermin lieferdatum fällig fälligkeit entrega"
    " vencimiento échéance livraison scadenza consegna prazo срок 納期 交貨 交货 납기"
)
DOUBTFUL = (
    SETUPS
    | SPEEDS
    | DUE_DATES
    | word_set(
        "date release ready start end lead slack delay demand stock copies pin pinned grade wait"
        " waiting queue transfer transport move buffer arrival limit max shelf age late"
        " idle takt overtime"
        " labour labor man operators workers wartezeit liegezeit durchlaufzeit espera attente"
        " actual actuals ist real réel alt alternative alternate alternativ alternativa optional"
        " 等待 交期 到達 到达 대기 實際 实际 実績 실적 替代 대체"
    )
)
# In a title or a note, these narrow or widen what a rule's row says.
QUALIFIERS = word_set(
    "only except unless half both vice versa until nur außer halb halber halbtags beide umgekehrt"
    " solo excepto medio ambos ambas seulement sauf demi 僅 仅 除外 半天 半日 雙向 双向"
    " 上班 補班 补班 반일 양방향"
)
IDENTIFIERS = word_set("id no nr number code ref index lp unnamed0 序號 序号 編號 编号 番号")
MACHINE_FACTS = word_set(
    "available availability capacity operators workers staff setup changeover copies cost rate"
    " 可用時間 可用时间 人數 人数 台數 台数"
)
PLACEHOLDERS = word_set("tbd tbc tba unknown pending missing none null nan na nil 待定 未定 未知")
REMARKS = word_set(
    "customer client note notes remark remarks comment comments description colour color material"
    " reason status owner planner kunde bemerkung bezeichnung farbe cliente descripción"
    " 客戶 客户 備註 备注 備考 說明 说明 顏色 颜色 材質 材质 고객 비고"
)

# English kinds of work, which take the endings of a station's name: Mix, Mixing, Mixer.
WORK_STEMS = word_set(
    "anneal anodis anodiz assembl bak bend bind blanch blast blend boil bond bor bottl braz broach"
    " brush buff calender calibrat cast chill clean coat compress cook cool crimp cur cut cutt"
    " deburr degreas deposit develop dip dipp distill dri drill dry dye emboss engrav etch extrud"
    " fabricat ferment fill filter finish fold forg form freez fry galvanis galvaniz glaz glu"
    " granulat grind harden heat hon implant inspect iron knead knit label labell laminat lapp"
    " load machin mask melt mill mix pack packag paint palletis palletiz passivat"
    " pasteuris pasteuriz peel pickl plan plat polish prepar press prim print proof punch quench"
    " ream refin rins rivet roast roll rout sand saw seal sew shear sinter slic slit slitt soak"
    " solder sort spinn spray stamp sterilis steriliz stitch stripp tapp temper test thread trimm"
    " tumbl turn unload varnish wash weav weigh weld wind wrap wrapp"
)
STATIONS = word_set(
    "lathe oven furnace kiln bath tank booth laser plasma waterjet cnc edm vmc hmc smt aoi reflow"
    " robot reactor autoclave centrifuge brake qc qa prep trim tap strip spin litho lithography"
    " molding moulding injection extrusion diffusion treat treatment sandblast shotblast"
    " powdercoat topcoat"
    " ship shipping dispatch copper nickel chrome zinc"
    " säge sägen fräse fräsen drehen drehbank bohren schleifen schweißen lackieren montage"
    " verpacken verpackung prüfen prüfung schneiden zuschnitt biegen stanzen härten waschen"
    " trocknen mischen pressen presse ofen drucken polieren entgraten beizen spülen entfetten"
    " corte cortar sierra torno torneado fresado fresadora taladro soldadura soldar pintura pintar"
    " montaje ensamble ensamblaje embalaje empaque envasado lavado secado mezcla mezclado horno"
    " prensa doblado pulido rectificado inspección découpe coupe sciage tournage fraisage perçage"
    " soudage soudure peinture assemblage emballage lavage séchage pliage usinage polissage"
    " taglio tornitura fresatura foratura saldatura verniciatura montaggio imballaggio piegatura"
    " solda soldagem montagem embalagem usinagem cięcie toczenie frezowanie wiercenie spawanie"
    " malowanie montaż pakowanie szlifowanie gięcie резка сварка покраска сборка упаковка"
    " 包裝 包装 檢驗 检验 組裝 组装 裝配 装配 清洗 切割 焊接 下料 裁切 車削 车削"
    " 銑削 铣削 鑽孔 钻孔"
    " 研磨 打磨 拋光 抛光"
    " 沖壓 冲压 折彎 折弯 噴漆 喷漆 噴塗 喷涂 塗裝 涂装 烤漆 烘烤 烘乾 烘干"
    " 乾燥 干燥 電鍍 电镀 脫脂 脱脂 酸洗 水洗 熱處理 热处理 測試 测试 印刷 混合 攪拌 搅拌 成型 注塑"
    " 射出 鑄造 铸造 鍛造 锻造 冷卻 冷却 灌裝 灌装 蝕刻 蚀刻 切断 溶接 塗装 組立 検査 梱包 洗浄"
    " 旋盤 研削 プレス 절단 용접 도장 조립 검사 포장 세척 건조 선반 밀링 연마 프레스"
)
