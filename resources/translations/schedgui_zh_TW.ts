<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW" sourcelanguage="en_GB">
  <context>
    <name>schedgui</name>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Allowed machines</source>
      <translation>可用機台</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>{name}: {count} instead of {old}</source>
      <translation>{name}：由 {old} 增為 {count}</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>A new machine {new}, like {name}</source>
      <translation>新增與 {name} 相同的機台 {new}</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>One more {name}</source>
      <translation>{name} 增加一部</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Changeovers half as long</source>
      <translation>換線時間減半</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Every time in Changeovers is halved</source>
      <translation>「換線」(Changeovers) 表格中的時間全部減半</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Waiting up to {time}</source>
      <translation>最多可等待 {time}</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Jobs may wait between steps. Apply it only if the product can bear that</source>
      <translation>工件可在工序之間等待。請確認產品容許後再套用</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Monday shift</source>
      <translation>週一加開一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Tuesday shift</source>
      <translation>週二加開一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Wednesday shift</source>
      <translation>週三加開一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Thursday shift</source>
      <translation>週四加開一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Friday shift</source>
      <translation>週五加開一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Saturday shift</source>
      <translation>週六加開一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Sunday shift</source>
      <translation>週日加開一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>Days two hours longer</source>
      <translation>每天加班兩小時</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>Work through the breaks</source>
      <translation>休息時間不停工</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>More rows in Shifts: {hours}</source>
      <translation>在「班次」(Shifts) 表格中新增：{hours}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{change} and {count} more changes</source>
      <translation>{change}，另有 {count} 項變更</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Another goal</source>
      <translation>改用其他目標</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Waiting: {waiting}</source>
      <translation>等待：{waiting}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Changeovers: {when}</source>
      <translation>換線：{when}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Another start</source>
      <translation>改用其他開始時間</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Another time unit</source>
      <translation>改用其他時間單位</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{table} changed</source>
      <translation>已變更{table}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{job} added</source>
      <translation>已新增 {job}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{job} removed</source>
      <translation>已刪除 {job}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{job} changed</source>
      <translation>已變更 {job}</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Product</source>
      <translation>產品</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Qty</source>
      <translation>數量</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Step</source>
      <translation>工序號</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>After</source>
      <translation>前置工件</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>New {number}</source>
      <translation>新訂單 {number}</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Give the order a name.</source>
      <translation>請輸入訂單名稱。</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>There is already an order “{name}”.</source>
      <translation>已經有訂單「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Choose what is to be made.</source>
      <translation>請選擇要生產的產品。</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Type the new order first.</source>
      <translation>請先輸入新訂單。</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>With this order, the present schedule no longer keeps the rules.</source>
      <translation>加入這張訂單後，目前的排程就不再符合規則。</translation>
    </message>
    <message>
      <location filename="../../core/answers/offers.py"></location>
      <source>{job} fits nowhere in this schedule.</source>
      <translation>這份排程中沒有可排入 {job} 的位置。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>“{change}” helps most. {measure}: {new} instead of {old}.</source>
      <translation>「{change}」最有幫助。{measure}：由 {old} 變為 {new}。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Nothing is late, so there is nothing to gain for this goal. Choose another goal to see what would finish the work sooner.</source>
      <translation>沒有訂單延遲，這個目標已無改善空間。請改選其他目標，看看怎麼做能更早完工。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>No change that was tried clearly helps.</source>
      <translation>試過的變更都沒有明顯改善。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Changes not tried: {count}.</source>
      <translation>未試算的變更：{count} 項。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>This plan has nothing that could be added to or loosened.</source>
      <translation>這個計畫沒有可增加的資源或可放寬的規則。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Late orders</source>
      <translation>延遲訂單</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Change</source>
      <translation>變更</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Gain</source>
      <translation>改善幅度</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Finish</source>
      <translation>完工</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>The present plan</source>
      <translation>目前的計畫</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>too small to tell</source>
      <translation>差異太小，無法判斷</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>none found</source>
      <translation>未找到</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>{amount} early</source>
      <translation>提早 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/booking/consequences.py"></location>
      <source>What has happened leaves no room for these pinned starts: {jobs}.</source>
      <translation>依現場實際狀況，這些固定的開始時間已排不進去：{jobs}。</translation>
    </message>
    <message>
      <location filename="../../core/engine/anchors.py"></location>
      <source>The pinned times cannot all be kept.</source>
      <translation>無法同時維持所有固定的時間。</translation>
    </message>
    <message>
      <location filename="../../core/engine/anchors.py"></location>
      <source>No schedule was found, though there may be one. {cause}</source>
      <translation>沒有找到排程，但可行的排程仍可能存在。{cause}</translation>
    </message>
    <message>
      <location filename="../../core/engine/anchors.py"></location>
      <source>No schedule exists.</source>
      <translation>沒有可行的排程。</translation>
    </message>
    <message>
      <location filename="../../core/engine/anchors.py"></location>
      <source>{machine} is taken by {jobs} then.</source>
      <translation>{machine} 那時正由 {jobs} 使用。</translation>
    </message>
    <message>
      <location filename="../../core/engine/misfits.py"></location>
      <source>{job} cannot pass {machines} within their shifts without waiting in between for longer than it may (steps {first} to {last}).</source>
      <translation>{job} 無法在班次內通過 {machines}，除非中途的等待超過上限 (第 {first} 至 {last} 道工序)。</translation>
    </message>
    <message>
      <location filename="../../core/engine/misfits.py"></location>
      <source>{job} needs {needed} of the crew {crew} on {machine} in step {step}, but its Count is {size}.</source>
      <translation>{job} 的第 {step} 道工序在 {machine} 上需要人力 {crew} 的數量為 {needed}，但它的「數量」(Count) 只有 {size}。</translation>
    </message>
    <message>
      <location filename="../../core/engine/misfits.py"></location>
      <source>{job} needs {needed} on {machine} in step {step}, with {crews}. They work together for at most {longest}.</source>
      <translation>{job} 的第 {step} 道工序需要在 {machine} 上加工 {needed}，並用到 {crews}。它們共同的工作時段最長只有 {longest}。</translation>
    </message>
    <message>
      <location filename="../../core/engine/misfits.py"></location>
      <source>{job} needs {needed} on {machine}, whose longest working period is {longest} (step {step}).</source>
      <translation>{job} 需要在 {machine} 上加工 {needed}，但該機台最長的工作時段只有 {longest} (第 {step} 道工序)。</translation>
    </message>
    <message>
      <location filename="../../core/errors.py"></location>
      <source>The times or weights are too large to be scheduled. Check the time unit.</source>
      <translation>時間或權重太大，無法排程。請檢查時間單位。</translation>
    </message>
    <message>
      <location filename="../../core/model/calendar.py"></location>
      <source>must fit</source>
      <translation>休息前做完</translation>
    </message>
    <message>
      <location filename="../../core/model/calendar.py"></location>
      <source>pause</source>
      <translation>暫停</translation>
    </message>
    <message>
      <location filename="../../core/model/calendar.py"></location>
      <source>run on</source>
      <translation>繼續運轉</translation>
    </message>
    <message>
      <location filename="../../core/model/changeovers.py"></location>
      <source>The changeovers name too many families. Merge similar ones.</source>
      <translation>換線表中的產品族太多。請合併相近的產品族。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} has no operation on {machines}.</source>
      <translation>{job} 在 {machines} 上沒有作業。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} has an operation on {machine} that the plan does not ask for.</source>
      <translation>{job} 在 {machine} 上有一項計畫沒有要求的作業。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} runs {actual} on {machine}, but needs {needed}.</source>
      <translation>{job} 在 {machine} 上加工 {actual}，但需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} leaves {machine} {actual} before its work there ends.</source>
      <translation>{job} 在 {machine} 上還差 {actual}才做完，就已離開。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} stays {actual} on {machine}, but may stay only {needed}.</source>
      <translation>{job} 在 {machine} 上停留 {actual}，但最多只能停留 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} waits {actual} before {machine}.</source>
      <translation>{job} 在進入 {machine} 之前等待了 {actual}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} waits {actual} before {machine}, but may wait only {needed}.</source>
      <translation>{job} 在進入 {machine} 之前等待了 {actual}，但最多只能等待 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} waits {actual} before {machine}, but must wait {needed}.</source>
      <translation>{job} 在進入 {machine} 之前等待了 {actual}，但必須等待 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} starts on {machine} {actual} before its previous operation ends.</source>
      <translation>{job} 的前一項作業還差 {actual}才結束，就已在 {machine} 上開始。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} starts on {machine} at {time}, before it is ready at {until}.</source>
      <translation>{job} 於 {time} 在 {machine} 上開始，但它要到 {until} 才就緒。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} starts at {time}, but must wait for {other}, which ends at {until}.</source>
      <translation>{job} 於 {time} 開始，但必須等 {other} 在 {until} 完工。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} starts at {time}, but is pinned to {until}.</source>
      <translation>{job} 於 {time} 開始，但它已固定在 {until}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} has already begun on {machine}, and runs there from {time} to {until}.</source>
      <translation>{job} 已在 {machine} 上開工，從 {time} 加工到 {until}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} and {other} overlap on {machine} for {actual}, from {time}.</source>
      <translation>{job} 與 {other} 在 {machine} 上從 {time} 起重疊了 {actual}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} follows {other} on {machine} after {actual}, but the changeover takes {needed}.</source>
      <translation>在 {machine} 上，{job} 與前面的 {other} 只相隔 {actual}，但換線需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} follows {other} on {machine} after {actual} of working time, but the changeover takes {needed}.</source>
      <translation>在 {machine} 上，{job} 與前面的 {other} 只相隔 {actual}的工作時間，但換線需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} needs {crew} on {machine} at {time}, when {load} are needed, of {size}.</source>
      <translation>{job} 於 {time} 在 {machine} 上需要 {crew}，但那時的總需求為 {load}，而可用的只有 {size}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} runs on {machine} at {time}, outside its working time.</source>
      <translation>{job} 於 {time} 在 {machine} 上加工，不在該機台的工作時間內。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} needs {crew} on {machine} at {time}, outside its working time.</source>
      <translation>{job} 於 {time} 在 {machine} 上需要 {crew}，但不在該人力的工作時間內。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>The schedule belongs to another plan.</source>
      <translation>這份排程屬於另一個計畫。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{machine} (step {number})</source>
      <translation>{machine} (第 {number} 道工序)</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>seconds</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>minutes</source>
      <translation>分鐘</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>hours</source>
      <translation>小時</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>s</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>min</source>
      <translation>分鐘</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>h</source>
      <translation>小時</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>The time unit must be seconds, minutes or hours, not “{unit}”.</source>
      <translation>時間單位必須是 seconds (秒)、minutes (分鐘) 或 hours (小時)，不能是「{unit}」。</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>A time unit must hold at least one tick.</source>
      <translation>一個時間單位至少要包含一個刻度。</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Finish everything soonest (makespan)</source>
      <translation>盡早全部完工 (最大完工時間)</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Total time</source>
      <translation>最大完工時間</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Finish early on average (total completion)</source>
      <translation>平均盡早完工 (總完工時間)</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Sum of finish times</source>
      <translation>總完工時間</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Be as little late as possible (tardiness)</source>
      <translation>盡量減少延遲 (總延遲時間)</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Sum of delays</source>
      <translation>總延遲時間</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Keep the worst delay small (max lateness)</source>
      <translation>縮小最嚴重的延遲 (最大延遲)</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Greatest lateness</source>
      <translation>最大延遲</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>Job</source>
      <translation>工件</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>jobs</source>
      <translation>工件</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>machines</source>
      <translation>機台</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The plan has no {things}.</source>
      <translation>計畫中沒有{things}。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The plan has {count:,} {things}; the limit is {limit:,}.</source>
      <translation>計畫中的{things}數量為 {count:,}，上限是 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>Two {things} are named “{name}”.</source>
      <translation>有兩個{things}都叫做「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The plan needs one row of values for each job.</source>
      <translation>計畫中每個工件都需要一列資料。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The plan needs one row of values for each machine.</source>
      <translation>計畫中每部機台都需要一列資料。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>{job} has no time on any machine.</source>
      <translation>{job} 在任何機台上都沒有加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>{job} has a step without a machine, or with impossible times.</source>
      <translation>{job} 有一道工序沒有機台，或時間不合理。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>Only steps that do not wait for one another can have a transport time.</source>
      <translation>只有不必互相等待的工序才能有運輸時間。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The shifts of all machines must repeat together.</source>
      <translation>所有機台的班次必須以相同的週期重複。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>There is no goal “{name}”.</source>
      <translation>沒有「{name}」這個目標。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The goal “{goal}” needs due dates: fill in Due.</source>
      <translation>目標「{goal}」需要交期：請填寫「交期」(Due)。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>These jobs wait for one another in a circle: {jobs}.</source>
      <translation>這些工件互相等待，形成循環：{jobs}。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>{job} would take over a century. Check its times.</source>
      <translation>{job} 需要超過一百年。請檢查它的時間。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The schedule could run past the year 9999. Check the Start and the time unit.</source>
      <translation>排程可能超過西元 9999 年。請檢查開始時間 (Start) 與時間單位。</translation>
    </message>
    <message>
      <location filename="../../core/model/progress.py"></location>
      <source>started</source>
      <translation>已開始</translation>
    </message>
    <message>
      <location filename="../../core/model/progress.py"></location>
      <source>done</source>
      <translation>已完工</translation>
    </message>
    <message>
      <location filename="../../core/model/progress.py"></location>
      <source>scrapped</source>
      <translation>已報廢</translation>
    </message>
    <message>
      <location filename="../../core/model/progress.py"></location>
      <source>not started</source>
      <translation>未開始</translation>
    </message>
    <message>
      <location filename="../../core/model/trimming.py"></location>
      <source>Every job is done or scrapped, so there is nothing left to plan.</source>
      <translation>所有工件都已完工或報廢，沒有需要排程的工件。</translation>
    </message>
    <message>
      <location filename="../../core/replan/cells.py"></location>
      <source>The time {time} cannot be written exactly in a cell.</source>
      <translation>時間 {time} 無法精確地寫入儲存格。</translation>
    </message>
    <message>
      <location filename="../../core/replan/interruptions.py"></location>
      <source>{job} is already released, and needs {machine} from {start} to {end}, during the breakdown.</source>
      <translation>{job} 已經投料，且從 {start} 到 {end} 需要 {machine}，正好在故障期間。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{job} is already released.</source>
      <translation>{job} 已經投料。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{job} cannot start before {time}.</source>
      <translation>{job} 不能在 {time} 之前開始。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{job} must end before {other} starts.</source>
      <translation>{job} 必須在 {other} 開始之前完工。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{machine} is not working then.</source>
      <translation>{machine} 那時不工作。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{machine} is not free then.</source>
      <translation>{machine} 那時沒有空檔。</translation>
    </message>
    <message>
      <location filename="../../core/replan/recording.py"></location>
      <source>The breakdown must end after it begins.</source>
      <translation>故障的結束時間必須晚於開始時間。</translation>
    </message>
    <message>
      <location filename="../../core/replan/replanning.py"></location>
      <source>{job} misses its date, and finishes at {time}.</source>
      <translation>{job} 趕不上交期，將於 {time} 完工。</translation>
    </message>
    <message>
      <location filename="../../core/replan/replanning.py"></location>
      <source>{job} has no due date to meet.</source>
      <translation>{job} 沒有指定交期。</translation>
    </message>
    <message>
      <location filename="../../core/replan/situation.py"></location>
      <source>These pins can no longer be kept, and will go: {jobs}.</source>
      <translation>這些工件已無法維持固定，將取消固定：{jobs}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/situation.py"></location>
      <source>“Now” cannot be before the plan's start.</source>
      <translation>「現在」不能早於計畫的開始時間。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/differences.py"></location>
      <source>empty</source>
      <translation>空白</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>The families were taken from the column “{name}”.</source>
      <translation>產品族取自「{name}」欄。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>New machines: {names}.</source>
      <translation>新機台：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>The list has no column for these machines, so its jobs skip them: {names}.</source>
      <translation>清單中沒有這些機台的欄，所以清單中的工件不經過它們：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>The list has the machines in another order. The line keeps the plan's order.</source>
      <translation>清單中的機台順序不同。產線仍沿用計畫的順序。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>The list says nothing of: {names}. Known jobs keep theirs, and new jobs have none.</source>
      <translation>清單中沒有這些資料：{names}。原有工件保留原值，新工件則留空。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Running</source>
      <translation>進行中</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Planned again</source>
      <translation>重新排入</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Already over</source>
      <translation>已結束</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Changed</source>
      <translation>有變更</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>New</source>
      <translation>新增</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Gone</source>
      <translation>已移除</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Unchanged</source>
      <translation>未變更</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>{name}: {count:,}.</source>
      <translation>{name}：{count:,}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is still listed, but should be over by the Start, and is left out.</source>
      <translation>仍在清單中，但應在開始時間前完工，因此不排入。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Its work is over.</source>
      <translation>已加工完畢。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is not listed any more. Its pin goes with it.</source>
      <translation>已不在清單中，其固定也一併取消。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is not listed any more.</source>
      <translation>已不在清單中。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It should be over by the Start, but is still listed.</source>
      <translation>應在開始時間前完工，但仍在清單中。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is not listed any more, but has begun, so it stays.</source>
      <translation>已不在清單中，但已經開工，所以保留。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is still listed, but is over, and is not planned again.</source>
      <translation>仍在清單中，但已經結束，不再排入。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It has begun, and goes on.</source>
      <translation>已經開工，繼續加工。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Not taken from the list: {changes}.</source>
      <translation>未採用清單中的這些內容：{changes}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>The list brings new or changed routes: {names}.</source>
      <translation>清單含有新的或變更過的途程：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>The list has no sheet {name}, so new orders have no due date yet.</source>
      <translation>清單沒有工作表 {name}，所以新訂單還沒有交期。</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Old release</source>
      <translation>原投料時間</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>New release</source>
      <translation>新投料時間</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>New finish</source>
      <translation>新完工時間</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Steps</source>
      <translation>工序</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>New job</source>
      <translation>新工件</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Taken out</source>
      <translation>已移除</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Starts {amount} later</source>
      <translation>延後 {amount} 開始</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Starts {amount} earlier</source>
      <translation>提早 {amount} 開始</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Same release, other steps</source>
      <translation>投料時間不變，工序不同</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Same release, other machine</source>
      <translation>投料時間不變，機台不同</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Same release, other times</source>
      <translation>投料時間不變，工序時間不同</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>and {count:,} more</source>
      <translation>另有 {count:,} 項</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>no longer on {machine}</source>
      <translation>不再經過 {machine}</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>also on {machine}, at {time}</source>
      <translation>另於 {time} 在 {machine} 加工</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>on {machine} instead of {old}, at {time}</source>
      <translation>由 {old} 改到 {machine}，{time} 開始</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>on {machine} at {time}</source>
      <translation>{time} 在 {machine} 加工</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>on {machine} from {time} to {end}</source>
      <translation>{time} 至 {end} 在 {machine} 加工</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>Lateness</source>
      <translation>延遲</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>Not given</source>
      <translation>未填寫</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>On time</source>
      <translation>準時</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>Under 1 h to spare</source>
      <translation>餘裕不到 1 小時</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>Up to a day late</source>
      <translation>延遲一天以內</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>Over a day late</source>
      <translation>延遲超過一天</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>No due date</source>
      <translation>沒有交期</translation>
    </message>
    <message>
      <location filename="../../core/report/columns.py"></location>
      <source>{heading} ({unit})</source>
      <translation>{heading} ({unit})</translation>
    </message>
    <message>
      <location filename="../../core/report/columns.py"></location>
      <source>{amount} late</source>
      <translation>延遲 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/columns.py"></location>
      <source>on time</source>
      <translation>準時</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>d</source>
      <translation>天</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Everything is at least {amount} early.</source>
      <translation>全部都至少提早 {amount}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Nothing is late.</source>
      <translation>全部準時。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{measure}: {value}.</source>
      <translation>{measure}：{value}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>None late so far, {count:,} in doubt.</source>
      <translation>目前沒有延遲，{count:,} 張待確認。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Proven best.</source>
      <translation>已證明為最佳解。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{measure}: {value}</source>
      <translation>{measure}：{value}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>As good as the sheet's order</source>
      <translation>與原表順序一樣好</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{amount} worse than the sheet's order</source>
      <translation>比原表順序差 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{amount} less delay than the sheet's order</source>
      <translation>比原表順序少延遲 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{amount} more to spare than the sheet's order</source>
      <translation>比原表順序多 {amount} 餘裕</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Worst delay {amount} less than the sheet's order</source>
      <translation>最大延遲比原表順序少 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{amount} sooner than the sheet's order</source>
      <translation>比原表順序提早 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{share} less delay than the sheet's order</source>
      <translation>延遲比原表順序少 {share}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Jobs finish {share} sooner than in the sheet's order</source>
      <translation>工件完工比原表順序快 {share}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Proven best for this goal</source>
      <translation>已證明為此目標的最佳解</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Within {percent}% of the best possible</source>
      <translation>與最佳解相差不超過 {percent}%</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Not proven best</source>
      <translation>未證明為最佳</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Already released: {fact}</source>
      <translation>已投料：{fact}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Released jobs break {count:,} more rules.</source>
      <translation>已投料的工件還違反了 {count:,} 項規則。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>No schedule can have everything more than {bound} early.</source>
      <translation>任何排程都不可能讓全部提早超過 {bound}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>No schedule can be shorter than {bound}.</source>
      <translation>任何排程都不可能短於 {bound}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>No schedule can do better than {bound}.</source>
      <translation>任何排程都不可能優於 {bound}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>The same as the sheet's own order.</source>
      <translation>與工作表原本的順序相同。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>That is {amount} worse than the sheet's own order.</source>
      <translation>比工作表原本的順序差了 {amount}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>That is {amount} better than the sheet's own order.</source>
      <translation>比工作表原本的順序好 {amount}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>That saves {amount} ({share:.1%}) against the sheet's own order.</source>
      <translation>比工作表原本的順序節省 {amount} ({share:.1%})。</translation>
    </message>
    <message>
      <location filename="../../core/report/labels.py"></location>
      <source>Family</source>
      <translation>產品族</translation>
    </message>
    <message>
      <location filename="../../core/report/labels.py"></location>
      <source>Step name</source>
      <translation>工序名稱</translation>
    </message>
    <message>
      <location filename="../../core/report/labels.py"></location>
      <source>Order</source>
      <translation>訂單</translation>
    </message>
    <message>
      <location filename="../../core/report/labels.py"></location>
      <source>{crew} ({count})</source>
      <translation>{crew} ({count})</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Order due</source>
      <translation>訂單交期</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Order lateness</source>
      <translation>訂單延遲</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>No.</source>
      <translation>序號</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Release</source>
      <translation>投料</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>First machine</source>
      <translation>第一部機台</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Pinned</source>
      <translation>已固定</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Begin changeover by</source>
      <translation>最晚開始換線</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Changeover</source>
      <translation>換線</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Machine</source>
      <translation>機台</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Start</source>
      <translation>開始時間</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Time</source>
      <translation>時間</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Paused</source>
      <translation>暫停</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Leaves</source>
      <translation>離開</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Needs</source>
      <translation>所需人力</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Goes on to</source>
      <translation>下一站</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Crew</source>
      <translation>人力</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Needed</source>
      <translation>需求數</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>In use then</source>
      <translation>當時使用數</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Operations</source>
      <translation>作業數</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Busy</source>
      <translation>加工時間</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Utilisation</source>
      <translation>稼動率</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Held after work</source>
      <translation>完工後佔用</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Count</source>
      <translation>數量</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Most in use</source>
      <translation>最高使用數</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Complete, with transport</source>
      <translation>完工 (含運輸)</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Complete</source>
      <translation>完工</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Weight</source>
      <translation>權重</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>What is wrong</source>
      <translation>問題</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Scrapped</source>
      <translation>已報廢</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Progress</source>
      <translation>進度</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Hit on {machine}</source>
      <translation>在 {machine} 遇到故障</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Breakdown</source>
      <translation>故障</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Late</source>
      <translation>延遲</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Interrupted</source>
      <translation>已中斷</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Due</source>
      <translation>交期</translation>
    </message>
    <message>
      <location filename="../../core/search/search.py"></location>
      <source>The setting “{name}” must be a number from {least} up, not {value}.</source>
      <translation>設定「{name}」必須是 {least} 以上的數字，不能是 {value}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>The file is empty.</source>
      <translation>檔案是空的。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>There is nothing to paste. Copy the table's cells first.</source>
      <translation>沒有可貼上的內容。請先複製表格的儲存格。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>“{name}” is a folder, not a file.</source>
      <translation>「{name}」是資料夾，不是檔案。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>The file “{name}” does not exist.</source>
      <translation>檔案「{name}」不存在。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>“{name}” is locked by another program, or you may not read it.</source>
      <translation>「{name}」已被其他程式鎖定，或您沒有讀取權限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>“{name}” cannot be read: {cause}</source>
      <translation>無法讀取「{name}」：{cause}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>The file is larger than the limit of {limit} MB.</source>
      <translation>檔案超過 {limit} MB 的上限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>The cells below the grid were not read.</source>
      <translation>矩陣下方的儲存格並未讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>The cells beside the grid were not read.</source>
      <translation>矩陣旁邊的儲存格並未讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>This grid was read as the changeovers of {name} alone.</source>
      <translation>這個矩陣已當作 {name} 專用的換線時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>“{text}” names no machine of the line, so this grid holds for every machine.</source>
      <translation>「{text}」不是產線上的機台，所以這個矩陣適用於所有機台。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>The rows were read as From, and the columns as To. Write From/To or To/From in this corner to settle it.</source>
      <translation>已將列當作「從」(From)、欄當作「到」(To)。請在這個角落填入 From/To 或 To/From 加以確定。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>“{text}” was read as no changeover. To avoid a change, give it a long time.</source>
      <translation>「{text}」已當作不需換線。若要避免這種切換，請填入很長的時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>Half of the grid is empty, so those directions need no changeover.</source>
      <translation>矩陣有一半是空的，所以那些方向不需換線。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>Empty cells of the grid, such as this one, were read as no changeover.</source>
      <translation>矩陣中的空白儲存格 (例如這一格) 已當作不需換線。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/choices.py"></location>
      <source>Waits</source>
      <translation>等待時間</translation>
    </message>
    <message>
      <location filename="../../core/sheets/choices.py"></location>
      <source>Setup</source>
      <translation>準備時間</translation>
    </message>
    <message>
      <location filename="../../core/sheets/choices.py"></location>
      <source>Priority</source>
      <translation>優先順序</translation>
    </message>
    <message>
      <location filename="../../core/sheets/clipboard.py"></location>
      <source>The numbers come as Excel displays them, which may be rounded. To get all their digits, copy one unbroken range of cells.</source>
      <translation>貼上的數字是 Excel 顯示的樣子，可能已四捨五入。若要取得完整的位數，請複製一個連續的儲存格範圍。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>{jobs}, {machines}, {unit}, {rule}.</source>
      <translation>{jobs}，{machines}，單位為{unit}，{rule}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>1 job</source>
      <translation>1 個工件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>{count:,} jobs</source>
      <translation>{count:,} 個工件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>1 machine</source>
      <translation>1 部機台</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>{count:,} machines</source>
      <translation>{count:,} 部機台</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>{line} Kept as notes: {names}.</source>
      <translation>{line}保留為備註：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>{mark} Late</source>
      <translation>{mark} 延遲</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>{mark} Stays on</source>
      <translation>{mark} 停留</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>{mark} Hit by a breakdown</source>
      <translation>{mark} 受故障影響</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>Not working</source>
      <translation>不工作</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>All in use</source>
      <translation>全數使用中</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>and more</source>
      <translation>其餘未列出</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>Drawn to the nearest {length} {unit}. The other sheets have the exact times.</source>
      <translation>圖的精度為 {length} {unit}。精確的時間請見其他工作表。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/overwriting.py"></location>
      <source>It holds other work, which would be lost. Choose another name.</source>
      <translation>檔案中有其他內容，覆寫後會遺失。請改用其他名稱。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Replanned without a search</source>
      <translation>未經搜尋的重排</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Jobs taken in a given order</source>
      <translation>依指定順序排入工件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Saved with the plan</source>
      <translation>隨計畫儲存</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Read from a file</source>
      <translation>從檔案讀取</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>no</source>
      <translation>否</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Arranged by the planner</source>
      <translation>由生管人員安排</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/delimited.py"></location>
      <source>Row {number} has a quotation mark that is not closed, or a cell that is too long.</source>
      <translation>第 {number} 列有未成對的引號，或有儲存格太長。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Western European (Windows-1252)</source>
      <translation>西歐語系 (Windows-1252)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Traditional Chinese (Big5)</source>
      <translation>繁體中文 (Big5)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Simplified Chinese (GBK)</source>
      <translation>簡體中文 (GBK)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Japanese (Shift-JIS)</source>
      <translation>日文 (Shift-JIS)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Central European (Windows-1250)</source>
      <translation>中歐語系 (Windows-1250)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Cyrillic (Windows-1251)</source>
      <translation>斯拉夫文 (Windows-1251)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Korean (Windows-949)</source>
      <translation>韓文 (Windows-949)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>The file cannot be read in the encoding “{name}”.</source>
      <translation>無法以「{name}」編碼讀取這個檔案。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Row {number} holds a damaged character.</source>
      <translation>第 {number} 列有損壞的字元。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>The file does not say how its text is encoded. It was read as {name}: check the names.</source>
      <translation>檔案未註明文字編碼，已當作 {name} 讀取：請檢查名稱是否正確。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Open it in Excel and save it as .xlsx.</source>
      <translation>請用 Excel 開啟，再另存為 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Export the table from the program that made it, as .xlsx or .csv.</source>
      <translation>請從建立它的程式將表格匯出為 .xlsx 或 .csv。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Copy its table into Excel, check the cells, and save it as .xlsx.</source>
      <translation>請將其中的表格複製到 Excel，檢查儲存格，再另存為 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Ask for the spreadsheet that it was made from, or type the table into a new plan.</source>
      <translation>請索取原始的試算表，或將表格輸入新計畫。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Unpack it, and open the spreadsheet inside.</source>
      <translation>請先解壓縮，再開啟其中的試算表。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an XML file, but not a spreadsheet</source>
      <translation>試算表以外的 XML 檔</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>in an early Excel format</source>
      <translation>早期格式的 Excel 檔</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a compressed folder (.zip, .7z, .rar or .gz)</source>
      <translation>壓縮檔 (.zip、.7z、.rar 或 .gz)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a Word document</source>
      <translation>Word 文件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a PowerPoint presentation</source>
      <translation>PowerPoint 簡報</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an e-mail</source>
      <translation>電子郵件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Save its attachment, and open that.</source>
      <translation>請先儲存附件，再開啟附件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a PDF document</source>
      <translation>PDF 文件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a picture</source>
      <translation>圖片</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a Rich Text document (.rtf)</source>
      <translation>RTF 文件 (.rtf)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a database</source>
      <translation>資料庫</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a dBase table (.dbf)</source>
      <translation>dBase 資料表 (.dbf)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a SYLK table (.slk)</source>
      <translation>SYLK 表格 (.slk)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a Data Interchange Format table (.dif)</source>
      <translation>資料交換格式的表格 (.dif)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a JSON file</source>
      <translation>JSON 檔</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a shortcut</source>
      <translation>捷徑</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Open the file that it leads to.</source>
      <translation>請開啟它所指向的檔案。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an Excel binary workbook (.xlsb)</source>
      <translation>Excel 二進位活頁簿 (.xlsb)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an Apple Numbers or Pages document</source>
      <translation>Apple Numbers 或 Pages 文件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>In Numbers, choose File &gt; Export To &gt; Excel.</source>
      <translation>請在 Numbers 中選擇「檔案」&gt;「輸出至」&gt;「Excel」。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an OpenDocument text or presentation</source>
      <translation>OpenDocument 文字文件或簡報</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an XPS document</source>
      <translation>XPS 文件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>The file is {what}, which cannot be read. {way_out}</source>
      <translation>無法讀取這種檔案：{what}。{way_out}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/package.py"></location>
      <source>The workbook unpacks to more than the limit of {limit} MB.</source>
      <translation>活頁簿解壓縮後超過 {limit} MB 的上限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/refusals.py"></location>
      <source>The file has more than the limit of {limit} cells.</source>
      <translation>檔案超過 {limit} 個儲存格的上限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/refusals.py"></location>
      <source>The file is damaged or incomplete. Open it in Excel and save it again as .xlsx.</source>
      <translation>檔案已損壞或不完整。請用 Excel 開啟，再另存為 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/refusals.py"></location>
      <source>The file is damaged, or is not an Excel workbook or CSV file. Open it in the program that made it, and save it as .xlsx or .csv.</source>
      <translation>檔案已損壞，或不是 Excel 活頁簿或 CSV 檔。請用建立它的程式開啟，再另存為 .xlsx 或 .csv。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/refusals.py"></location>
      <source>The workbook is protected by a password. Save a copy without one, and open that.</source>
      <translation>活頁簿有密碼保護。請另存一份沒有密碼的副本，再開啟該副本。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/web_page.py"></location>
      <source>The file ends in the middle of a table. Check that the last rows are all there.</source>
      <translation>檔案在表格中途就結束了。請檢查最後幾列是否齊全。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/web_page.py"></location>
      <source>The file is a web page whose sheets are kept in a folder beside it. Open it in Excel, with that folder in place, and save it as .xlsx.</source>
      <translation>這個檔案是網頁，它的工作表存放在旁邊的資料夾中。請保留該資料夾，用 Excel 開啟檔案，再另存為 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/web_page.py"></location>
      <source>The file is a web page without a table. Export the list again, as .xlsx or .csv.</source>
      <translation>這個檔案是沒有表格的網頁。請重新將清單匯出為 .xlsx 或 .csv。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/web_page.py"></location>
      <source>Several tables with the same headings were read as one.</source>
      <translation>標題相同的多個表格已合併讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/xls.py"></location>
      <source>Formulas without a result, the first in {place}, were read as empty cells.</source>
      <translation>沒有計算結果的公式已當作空白儲存格，第一個位於 {place}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/grid.py"></location>
      <source>The formula has no stored result. Open the file in Excel and save it.</source>
      <translation>這個公式沒有儲存計算結果。請用 Excel 開啟檔案並存檔。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/grid.py"></location>
      <source>The cell holds the error {text} instead of a value.</source>
      <translation>儲存格的內容是錯誤 {text}，不是數值。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/grid.py"></location>
      <source>“{text}” is not a range of cells such as C5:H24.</source>
      <translation>「{text}」不是儲存格範圍 (例如 C5:H24)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/in_memory.py"></location>
      <source>Give the tables as a dict from each one's name to its rows.</source>
      <translation>請以 dict 提供表格，將每個表格的名稱對應到它的各列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/in_memory.py"></location>
      <source>The rows list their columns in different orders, so the line's is in doubt.</source>
      <translation>各列的欄位順序不同，所以無法確定產線的順序。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/in_memory.py"></location>
      <source>A table is a list of rows, either all dicts or all lists.</source>
      <translation>表格是由各列組成的 list，各列須全為 dict 或全為 list。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/in_memory.py"></location>
      <source>A cell cannot hold {value}. Use a text, a number, None, or a date or time without a time zone.</source>
      <translation>儲存格不能存放 {value}。請使用文字、數字、None，或不含時區的日期或時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>The sheet “{name}” was read. These could also be the job table: {others}</source>
      <translation>已讀取工作表「{name}」。這些工作表也可能是工件表：{others}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>These quantities belong to the products in the sheet “{name}”, but a line is read from one table. For a job shop, say that this sheet holds Jobs, and that one Routes.</source>
      <translation>這些數量屬於工作表「{name}」中的產品，但產線只從一個表格讀取。若是零工式生產，請指定這個工作表為「工件」(Jobs)，那個工作表為「途程」(Routes)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>Needed: a row for each job with its name and a column of times for each machine, or the three columns Job, Machine and Time.</source>
      <translation>需要：每個工件一列，含名稱及每部機台各一欄的加工時間；或是 Job (工件)、Machine (機台)、Time (時間) 三欄。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>Needed: the columns {names}.</source>
      <translation>需要的欄：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>This is not a table of job times.</source>
      <translation>這不是工件加工時間表。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>Found: the columns {names}.</source>
      <translation>找到的欄：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>A list of orders needs its routes, on another sheet or in a second file.</source>
      <translation>訂單清單需要搭配途程，可放在另一個工作表或另一個檔案中。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>Other sheets: {names}</source>
      <translation>其他工作表：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/jobs_reader.py"></location>
      <source>The workbook has no sheet {name}.</source>
      <translation>活頁簿中沒有工作表 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/kept/runs.py"></location>
      <source>The schedule does not belong to its plan.</source>
      <translation>這份排程與其計畫不符。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/kept/runs.py"></location>
      <source>What the floor got</source>
      <translation>已下達現場的排程</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/arrivals.py"></location>
      <source>The dates in “{name}” have no effect until you give the plan a Start.</source>
      <translation>為計畫設定開始時間 (Start) 之前，「{name}」中的日期沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>The decimal mark is unclear. “{text}” was read as {result}.</source>
      <translation>小數點符號不明確。「{text}」已讀成 {result}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>The order of day and month is unclear. “{text}” was read as {result}.</source>
      <translation>日與月的順序不明確。「{text}」已讀成 {result}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>“{text}” and its like were read as fractions.</source>
      <translation>「{text}」及類似的內容已讀成分數。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>“{text}” may be hours and minutes, or minutes and seconds. It was read as {result}.</source>
      <translation>「{text}」可能是時與分，也可能是分與秒。已讀成 {result}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>The machines seem to be sorted as text, and were taken in that order: {names}. Check that jobs pass them so.</source>
      <translation>機台似乎是依文字排序的，已依此順序讀取：{names}。請確認工件是否依此順序通過。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>The cells {range} are merged. Give each its own value.</source>
      <translation>{range} 是合併的儲存格。請讓每一格都有自己的值。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>Some rows end early, and their missing times were read as skips: {rows}</source>
      <translation>有些列提早結束，缺少的時間已當作略過機台：{rows}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>Hidden or filtered rows were read like the others: {rows}</source>
      <translation>隱藏或篩選掉的列也已一併讀取：{rows}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>Hidden columns were read like the others: {columns}</source>
      <translation>隱藏的欄也已一併讀取：{columns}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>Cells that are struck through were read like the others: {places}. Empty them if they no longer count.</source>
      <translation>有刪除線的儲存格也已一併讀取：{places}。若已作廢，請將它們清空。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>The table has no column “{name}”.</source>
      <translation>表格中沒有「{name}」欄。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>There is no role “{role}”. Choose from {roles}.</source>
      <translation>沒有「{role}」這種用途。可選擇：{roles}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>There is already a column for {name}.</source>
      <translation>已經有一欄用於 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>“{name}” has no effect here. It is a column of another shop: {shops}.</source>
      <translation>「{name}」在這裡沒有作用。它是其他生產型態的欄：{shops}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>“{name}” has no effect. Did you mean {meant}?</source>
      <translation>「{name}」沒有作用。您是指 {meant} 嗎？</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>“{name}” was read as {role}.</source>
      <translation>「{name}」已當作 {role}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>“{name}” was kept as a note, as another column gives {column}.</source>
      <translation>「{name}」已保留為備註，因為 {column} 已由另一欄提供。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/extraction.py"></location>
      <source>There is already a machine “{name}”.</source>
      <translation>已經有名為「{name}」的機台。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/extraction.py"></location>
      <source>The table has {count:,} jobs; the limit is {limit:,}.</source>
      <translation>表格中有 {count:,} 個工件，上限是 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/extraction.py"></location>
      <source>The table has {count:,} machines; the limit is {limit:,}.</source>
      <translation>表格中有 {count:,} 部機台，上限是 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/frame.py"></location>
      <source>The sheet has too many cells. The limit is {jobs:,} jobs and {machines} machines.</source>
      <translation>工作表的儲存格太多。上限是 {jobs:,} 個工件、{machines} 部機台。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>Another table seems to begin here. It was not read.</source>
      <translation>這裡似乎是另一個表格的開頭，並未讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{name}” holds words, so it is not a machine.</source>
      <translation>「{name}」的內容是文字，所以不是機台。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{text}” names machines, but was kept as a note. Every job passes the machines in the order of the columns.</source>
      <translation>「{text}」列出了機台，但已保留為備註。每個工件都依各欄的順序通過機台。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{name}” was read as a machine. Check that it is one.</source>
      <translation>「{name}」已當作機台。請確認是否正確。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>These headings are not known, and were read as machines: {names}. Check that none is something else, such as a quantity or a price.</source>
      <translation>無法辨識這些標題，已當作機台：{names}。請確認其中沒有數量、價格等其他資料。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>No unit was understood, so the numbers are {unit}.</source>
      <translation>未能辨識單位，所以數字的單位是{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{name}” was kept as a note, not as a machine.</source>
      <translation>「{name}」已保留為備註，不當作機台。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{name}” was kept as a note, and has no effect on the schedule.</source>
      <translation>「{name}」已保留為備註，不影響排程。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>This column has numbers but no heading, and was left out.</source>
      <translation>這一欄有數字但沒有標題，已略過。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>The dates in “{name}” were kept as a note.</source>
      <translation>「{name}」中的日期已保留為備註。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>This column adds up the others, so it is not a machine.</source>
      <translation>這一欄是其他欄的合計，所以不是機台。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_names.py"></location>
      <source>The first column was taken as job numbers, not as times.</source>
      <translation>第一欄已當作工件編號，而非加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>“{name}” was read as a job, not as a total.</source>
      <translation>「{name}」已當作工件，而非合計。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>This row adds up those above it, so it was left out.</source>
      <translation>這一列是上方各列的合計，已略過。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>This row adds up those above it, but was read as a job.</source>
      <translation>這一列等於上方各列的合計，但仍當作工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>“{name}” does not look like a job, and was left out.</source>
      <translation>「{name}」看起來不像工件，已略過。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>“{name}” stands out, but was read as a job.</source>
      <translation>「{name}」與其他列不太一樣，但仍當作工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>“{name}” has no times, and was taken as a note.</source>
      <translation>「{name}」沒有加工時間，已當作備註。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The table has too many jobs; the limit is {limit:,}.</source>
      <translation>表格中的工件太多，上限是 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The numbers in {range} lie outside the table, and were not read.</source>
      <translation>{range} 的數字在表格之外，並未讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The header is repeated here. The rows below it were read as more jobs.</source>
      <translation>標題列在這裡重複出現，其下各列已當作更多的工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>There is no header, so the machines were named M1, M2 and so on.</source>
      <translation>沒有標題列，所以機台依序命名為 M1、M2 等。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>No column names the jobs, so they were named J1, J2 and so on.</source>
      <translation>沒有工件名稱欄，所以工件依序命名為 J1、J2 等。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The machines count down. They were taken in the sheet's order.</source>
      <translation>機台的編號是遞減的，已依工作表中的順序讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The numbers in the first row were taken as the machines' names.</source>
      <translation>第一列的數字已當作機台名稱。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>The columns “{job}”, “{machine}” and “{time}” were read as job, machine and time.</source>
      <translation>「{job}」、「{machine}」與「{time}」三欄已分別當作工件、機台與時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>“{name}” was read as the order of each job's steps.</source>
      <translation>「{name}」已當作各工件的工序順序。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>“{name}” was kept as a note, so “{time}” is the time for the whole job. If it is the time for one piece, give this column the role Qty.</source>
      <translation>「{name}」已保留為備註，所以「{time}」是整個工件的時間。若那是單件工時，請將這一欄的用途設為「數量」(Qty)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>“{name}” was kept as a note, not as a time.</source>
      <translation>「{name}」已保留為備註，不當作時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>“{name}” was kept as a note. Check that it does not name the machines.</source>
      <translation>「{name}」已保留為備註。請確認它不是機台名稱。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/machine_names.py"></location>
      <source>“{name}” was read as a machine of its own. Did you mean {meant}?</source>
      <translation>「{name}」已當作另一部機台。您是指 {meant} 嗎？</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/machine_names.py"></location>
      <source>The machines stand in alphabetical order. Check that jobs pass them so: {names}</source>
      <translation>機台是依字母順序排列的。請確認工件是否依此順序通過：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>The numbers in “{name}” were read as times since Start. If they are dates, format them as dates.</source>
      <translation>「{name}」中的數字已當作從開始時間 (Start) 起算的時間。若它們是日期，請設為日期格式。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>“{text}” and its like were read as dates.</source>
      <translation>「{text}」及類似的內容已讀成日期。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>“{text}” and its like were read as times since the plan's beginning. If they are dates, write them like {date}.</source>
      <translation>「{text}」及類似的內容已當作從計畫開始起算的時間。若它們是日期，請寫成 {date} 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>Every date in “{name}” has the time 00:00, so jobs are due as that day begins. For the end of the day, write or format the dates without a time.</source>
      <translation>「{name}」中每個日期的時刻都是 00:00，所以交期是當天一開始。若是指當天結束，請只寫日期，或設為不含時刻的日期格式。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/orientation.py"></location>
      <source>The labels leave a doubt. Each column was read as a job.</source>
      <translation>列與欄的標題不夠明確，已將每一欄當作一個工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/orientation.py"></location>
      <source>The labels disagree. Each row was read as a job.</source>
      <translation>列與欄的標題互相矛盾，已將每一列當作一個工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The table has more than the limit of {jobs:,} jobs or {machines} machines.</source>
      <translation>表格超過 {jobs:,} 個工件或 {machines} 部機台的上限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>{name} must be filled in.</source>
      <translation>必須填寫 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>{job} already has a time on {machine}. On a line, a job passes each machine once.</source>
      <translation>{job} 在 {machine} 上已有加工時間。在產線上，工件只經過每部機台一次。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The time is missing. Write 0 if the job skips this machine.</source>
      <translation>缺少加工時間。若工件略過這部機台，請填 0。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The step needs a number.</source>
      <translation>工序必須是數字。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>Rows without a job were given the job above them.</source>
      <translation>沒有工件的列，已沿用上方的工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>“{name}” was read as the job “{meant}”.</source>
      <translation>「{name}」已當作工件「{meant}」。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>{job} goes from {before} to {after}</source>
      <translation>{job} 從 {before} 到 {after}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The jobs visit the machines in different orders, so this is not a line: {visits}.</source>
      <translation>各工件經過機台的順序不同，所以這不是一條產線：{visits}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>A job can have only one {name}, but this one has {values}.</source>
      <translation>一個工件只能有一個 {name}，但這個工件有 {values}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>This column has no effect on the schedule.</source>
      <translation>這一欄不影響排程。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>Going by this title, the rows hold for {name} alone.</source>
      <translation>依這個標題判斷，各列只適用於 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>“{text}” has no effect on the rows below it.</source>
      <translation>「{text}」對其下各列沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>“{text}” is only a remark, and does not change its row.</source>
      <translation>「{text}」只是備註，不會改變這一列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>“{name}” has no effect. The columns of this table are {names}.</source>
      <translation>「{name}」沒有作用。這個表格的欄為 {names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>The row “{name}” was left out.</source>
      <translation>已略過「{name}」這一列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/priorities.py"></location>
      <source>“{text}” is not a priority such as High, Low or P1.</source>
      <translation>「{text}」不是優先順序 (例如 High、Low 或 P1)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/priorities.py"></location>
      <source>“{name}” was read as Weight: urgent or P1 counts 4, high or P2 counts 2, normal or P3 counts 1, and low or P4 counts 0.5. Only a weighted goal heeds it.</source>
      <translation>「{name}」已當作「權重」(Weight)：緊急或 P1 為 4，高或 P2 為 2，一般或 P3 為 1，低或 P4 為 0.5。只有加權的目標才會採用。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/quantities.py"></location>
      <source>“{name}” gives no time without each job's amount. Give the column of amounts the role Qty, or work out the times in your sheet.</source>
      <translation>沒有各工件的數量，就無法從「{name}」算出時間。請將數量欄的用途設為「數量」(Qty)，或在工作表中先算好時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/quantities.py"></location>
      <source>The times in {names} were worked out for the quantities in “{quantity}”.</source>
      <translation>{names} 的時間已依「{quantity}」中的數量算出。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/quantities.py"></location>
      <source>What is each job's quantity? {names} can give the time for one piece only, so each job was read as one piece. Add a column Qty, or give that role to a column.</source>
      <translation>各工件的數量是多少？{names} 只能得出單件工時，所以每個工件都已當作一件。請新增「數量」(Qty) 欄，或將某一欄設為這個用途。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/routes.py"></location>
      <source>{job} has a choice of machines for one step: {machines}. A line cannot choose between machines. Set Shop to job shop or, if they are alike, write one name for them all, and give it Copies in the sheet Machines.</source>
      <translation>{job} 有一道工序可選擇多部機台：{machines}。產線無法選擇機台。請將生產型態 (Shop) 設為零工式生產 (job shop)；若這些機台相同，也可以共用一個名稱，並在「機台」(Machines) 工作表中填入「台數」(Copies)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/routes.py"></location>
      <source>A step here takes “{setup}” plus “{quantity}” times “{time}”, and a line has only one time for each step. Set Shop to job shop, or work it out in a new column.</source>
      <translation>這裡每道工序的時間是「{setup}」加上「{quantity}」乘以「{time}」，但產線的每道工序只有一個時間。請將生產型態 (Shop) 設為零工式生產 (job shop)，或在新的一欄中先算好。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/routes.py"></location>
      <source>“{name}” holds speeds, not times. Write their unit in the heading, such as (pcs/h), and add a column Qty.</source>
      <translation>「{name}」的內容是速度，不是時間。請在標題中註明單位，例如 (pcs/h)，並新增「數量」(Qty) 欄。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/routes.py"></location>
      <source>The cells from here on name each job's machines step by step, so the jobs have routes of their own. That is a job shop, which needs each step's time too. A line has one order of machines for all jobs.</source>
      <translation>從這裡起的儲存格逐道工序列出各工件的機台，所以工件各有自己的途程。這屬於零工式生產，還需要每道工序的時間。產線上所有工件的機台順序都相同。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/rule_shapes.py"></location>
      <source>No day is ticked for this shift.</source>
      <translation>這個班次沒有勾選任何一天。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/totals.py"></location>
      <source>Some totals differ from the sum of their times, and were not used: {places}</source>
      <translation>有些合計與加工時間的總和不符，並未採用：{places}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>Going by this cell, times were read as {unit}.</source>
      <translation>依這個儲存格判斷，時間的單位是{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>Going by the sheet's name, times were read as {unit}.</source>
      <translation>依工作表名稱判斷，時間的單位是{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>No unit was understood in “{text}”. The times were read as {unit}.</source>
      <translation>未能從「{text}」辨識單位，已將時間的單位當作{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>“{name}” was not used as the times' unit.</source>
      <translation>未將「{name}」當作時間單位。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>“{remark}” in “{name}” was not understood. The numbers were read as {unit}.</source>
      <translation>無法辨識「{name}」中的「{remark}」，已將數字的單位當作{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>The cells of “{name}” show “{word}”, which was not understood. The numbers were read as {unit}.</source>
      <translation>「{name}」的儲存格顯示無法辨識的「{word}」，已將數字的單位當作{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>“{name}” was read as times in {unit}. If these are rates, write a unit such as (pcs/h) in the heading.</source>
      <translation>「{name}」已當作以{unit}為單位的時間。若這些是產出速率，請在標題中註明單位，例如 (pcs/h)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>These columns name no unit, unlike others, and were read as {unit}: {names}</source>
      <translation>這些欄不像其他欄註明了單位，已將單位當作{unit}：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>The file is for the shop “{found}”, but the plan is for “{shop}”.</source>
      <translation>檔案的生產型態是「{found}」，但計畫的是「{shop}」。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>The sheet was not taken, as the plan keeps its own {name}.</source>
      <translation>未採用這個工作表，因為計畫保留原有的{name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>The file has no orders.</source>
      <translation>檔案中沒有訂單。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>Pins</source>
      <translation>固定工件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>Goal</source>
      <translation>目標</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>Waiting</source>
      <translation>等待</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>The plan's routes</source>
      <translation>計畫的途程</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>{name} is given twice.</source>
      <translation>{name} 出現了兩次。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>“{name}” has no effect. The keys are {keys}.</source>
      <translation>「{name}」沒有作用。可用的項目為 {keys}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>“{name}” has no effect. Put the value in the next cell.</source>
      <translation>「{name}」沒有作用。請將值填在下一個儲存格。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>This workbook has Format {found}, from a newer version of schedgui. This version reads Format {known}. Install the newer version to open it.</source>
      <translation>這個活頁簿的 Format 是 {found}，來自較新版的 schedgui。目前的版本只能讀取 Format {known}。請安裝新版再開啟。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>Format must be {known}, not “{found}”.</source>
      <translation>Format 必須是 {known}，不能是「{found}」。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>{key} cannot be “{text}”. Choose from {names}.</source>
      <translation>{key} 不能是「{text}」。可選擇：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>{name} has no effect in Format 1. Save the plan anew, and set it then.</source>
      <translation>{name} 在 Format 1 中沒有作用。請重新儲存計畫後再設定。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/amounts.py"></location>
      <source>“{text}” and its like were read as a Time and a Max stay.</source>
      <translation>「{text}」及類似的內容已讀成「時間」(Time) 與「最長停留」(Max stay)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/amounts.py"></location>
      <source>Check that each order's quantity is in the same measure as “{name}”.</source>
      <translation>請確認各訂單數量的計量單位與「{name}」相同。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/amounts.py"></location>
      <source>In “{name}”, a day was taken as 24 working hours.</source>
      <translation>「{name}」中的一天已當作 24 個工作小時。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/amounts.py"></location>
      <source>“{name}” was read as pieces an hour. For another unit, write one such as (pcs/min) in the heading.</source>
      <translation>「{name}」已當作每小時件數。若是其他單位，請在標題中註明，例如 (pcs/min)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/columns.py"></location>
      <source>This column has no heading, and was left out.</source>
      <translation>這一欄沒有標題，已略過。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/limits.py"></location>
      <source>No route has this step, so the row has no effect.</source>
      <translation>沒有任何途程含有這道工序，所以這一列沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/limits.py"></location>
      <source>This step already has another {name}.</source>
      <translation>這道工序已有另一個 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/matrices.py"></location>
      <source>These jobs are not named like those with the times. Rows were matched in order.</source>
      <translation>這些工件的名稱與時間表中的不同，已依順序逐列對應。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_columns.py"></location>
      <source>Orders without a quantity, such as this one, were read as one piece.</source>
      <translation>沒有數量的訂單 (例如這一張) 已當作一件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_columns.py"></location>
      <source>Which column holds the quantities? Give one of these the role Qty: {names}</source>
      <translation>哪一欄是數量？請將其中一欄的用途設為「數量」(Qty)：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_columns.py"></location>
      <source>What is each order's quantity? Each was read as one piece. Add a column Qty, or give that role to a column.</source>
      <translation>各訂單的數量是多少？每張都已當作一件。請新增「數量」(Qty) 欄，或將某一欄設為這個用途。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_rows.py"></location>
      <source>This stands beside one step, but was read as the whole job's {name}.</source>
      <translation>這個值填在某道工序旁，但已當作整個工件的 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_rows.py"></location>
      <source>{job} can have only one {name}, but its rows say {values}.</source>
      <translation>{job} 只能有一個 {name}，但它的各列填了 {values}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_rows.py"></location>
      <source>Where an order has several products, each is a job named after both.</source>
      <translation>訂單含有多項產品時，每項產品各算一個工件，並以訂單與產品命名。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_columns.py"></location>
      <source>“{name}” was read as the time for one piece. If it is the time for the whole order, give it the role Time.</source>
      <translation>「{name}」已當作單件工時。若那是整張訂單的時間，請將用途設為「時間」(Time)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_columns.py"></location>
      <source>The times in {names} were read as those of a whole order, whatever its quantity. If they are for one piece, give them that role.</source>
      <translation>{names} 的時間已當作整張訂單的時間，與數量無關。若那是單件工時，請改設為該用途。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_rows.py"></location>
      <source>“{name}” is already in an earlier row.</source>
      <translation>「{name}」已出現在前面的列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_rows.py"></location>
      <source>This job has no time on any machine.</source>
      <translation>這個工件在任何機台上都沒有加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_rows.py"></location>
      <source>Rows without a name here were given the name above them.</source>
      <translation>這裡沒有名稱的列，已沿用上方的名稱。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_rows.py"></location>
      <source>No column numbers the steps, so {name} passes its machines one after another. If some are a choice, give their rows one step number.</source>
      <translation>沒有工序號欄，所以 {name} 會依序通過它的每部機台。若其中有些是替代機台，請為那幾列填入相同的工序號。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/tables.py"></location>
      <source>No column is known to hold this: {roles}. Say what these hold: {names}.</source>
      <translation>不知道哪一欄是：{roles}。請指定這些欄的內容：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/tables.py"></location>
      <source>A step's time can be a Setup, a Time, a Time per piece or a Rate.</source>
      <translation>工序的時間可以是「準備時間」(Setup)、「時間」(Time)、「單件工時」(Time per piece) 或「每小時產量」(Rate)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/tables.py"></location>
      <source>There are no orders, so one piece of each product is made.</source>
      <translation>沒有訂單，所以每項產品各生產一件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/progress_file.py"></location>
      <source>No sheet has the column Job beside Actual start, Actual finish or Status.</source>
      <translation>沒有任何工作表同時含有「工件」(Job) 欄，以及「實際開始」(Actual start)、「實際完工」(Actual finish) 或「狀態」(Status) 欄。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reading.py"></location>
      <source>{cause} They were left out.</source>
      <translation>{cause}已略過這些訂單。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reading.py"></location>
      <source>The sheet was not read, so nothing in it affects the schedule.</source>
      <translation>這個工作表並未讀取，所以其中的內容不影響排程。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reopening.py"></location>
      <source>The file's record of earlier schedules is damaged, and was not read.</source>
      <translation>檔案中先前排程的記錄已損毀，並未讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reopening.py"></location>
      <source>The saved schedule no longer fits the plan, and is not shown.</source>
      <translation>儲存的排程已不符合計畫，因此不顯示。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reopening.py"></location>
      <source>Saved schedule</source>
      <translation>儲存的排程</translation>
    </message>
    <message>
      <location filename="../../core/sheets/rule_units.py"></location>
      <source>These times name no unit, and were read as {unit}, like those of the jobs.</source>
      <translation>這些時間沒有註明單位，已比照工件的時間當作{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/rules_reader.py"></location>
      <source>The sheet was read as {name}.</source>
      <translation>這個工作表已當作 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/rules_reader.py"></location>
      <source>The sheet cannot be used, as its headings are not these: {names}</source>
      <translation>無法使用這個工作表，因為它的標題不是：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/rules_reader.py"></location>
      <source>Nor is it a grid with From/To in its corner and times in its cells.</source>
      <translation>它也不是角落填 From/To、儲存格填時間的矩陣。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/saving.py"></location>
      <source>Out of date: the plan has changed since. Do not work by it.</source>
      <translation>已過時：計畫後來已有變更。請勿依此生產。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/saving.py"></location>
      <source>This schedule breaks the plan's rules. Do not work by it.</source>
      <translation>這份排程違反計畫的規則。請勿依此生產。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/deriving.py"></location>
      <source>This is a schedule of the shop “{shop}”, and needs its plan.</source>
      <translation>這是生產型態「{shop}」的排程，需要搭配它的計畫。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/deriving.py"></location>
      <source>The Finish is before the Start.</source>
      <translation>完工時間 (Finish) 早於開始時間 (Start)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/deriving.py"></location>
      <source>The jobs visit the machines in different orders, so this is not a line.</source>
      <translation>各工件經過機台的順序不同，所以這不是一條產線。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>The schedule has no times in it.</source>
      <translation>排程中沒有任何時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>{place}: the row “{name}” was left out, as it is not a job.</source>
      <translation>{place}：「{name}」這一列不是工件，已略過。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>This row has times, but no job.</source>
      <translation>這一列有時間，但沒有工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>This row has times, but no machine.</source>
      <translation>這一列有時間，但沒有機台。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>There is a Finish, but no Start.</source>
      <translation>有完工時間 (Finish)，但沒有開始時間 (Start)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>There is a Start, but no Finish.</source>
      <translation>有開始時間 (Start)，但沒有完工時間 (Finish)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>{place}: this column was left out, as it is not one of a Start and a Finish under a machine's name.</source>
      <translation>{place}：這一欄不是機台名稱下的 Start 或 Finish，已略過。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The plan has no job “{name}”. Its jobs are {names}.</source>
      <translation>計畫中沒有工件「{name}」。現有的工件為 {names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The plan has no machine “{name}”. Its machines are {names}.</source>
      <translation>計畫中沒有機台「{name}」。現有的機台為 {names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The schedule names jobs differently. They were taken as: {pairs}.</source>
      <translation>排程中的工件名稱不同，已對應為：{pairs}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The schedule names machines differently. They were taken as: {pairs}.</source>
      <translation>排程中的機台名稱不同，已對應為：{pairs}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>“{text}” has too many decimals to be judged exactly.</source>
      <translation>「{text}」的小數位數太多，無法精確判斷。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>“{text}” is finer than any time of the plan.</source>
      <translation>「{text}」比計畫中的任何時間都更精細。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The schedule's times are too large.</source>
      <translation>排程中的時間太大。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The plan no longer has these jobs: {names}.</source>
      <translation>計畫中已沒有這些工件：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/layout.py"></location>
      <source>The sheet {name} is too large to be read.</source>
      <translation>工作表 {name} 太大，無法讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/layout.py"></location>
      <source>No schedule was found. It needs a row for each job, and the headings Start and Finish under each machine's name; or the columns Job, Machine, Start and Finish.</source>
      <translation>找不到排程。排程需要每個工件一列，且每個機台名稱下有 Start 與 Finish 標題；或是 Job、Machine、Start、Finish 四欄。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/layout.py"></location>
      <source>Several sheets hold a schedule: {names}. Rename the right one “{name}”.</source>
      <translation>有多個工作表含有排程：{names}。請將正確的那一個改名為「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/moments.py"></location>
      <source>“{text}” is too far from the plan's start.</source>
      <translation>「{text}」距離計畫的開始時間太遠。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read, as its first column has none of these keys: {keys}</source>
      <translation>這個工作表並未讀取，因為它的第一欄沒有下列任何項目：{keys}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read. It belongs to another shop: {shops}.</source>
      <translation>這個工作表並未讀取。它屬於其他生產型態：{shops}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read, as “{other}” already gives the table {name}. Move its rows there if they should count.</source>
      <translation>這個工作表並未讀取，因為表格 {name} 已由「{other}」提供。若要採用這些列，請將它們移到那裡。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read. If it is meant as {name}, give it that name and the headings {headings}.</source>
      <translation>這個工作表並未讀取。若它是 {name}，請改用這個名稱，並使用標題 {headings}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read. For that it must be the one named {name}.</source>
      <translation>這個工作表並未讀取。它必須命名為 {name} 才會讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_pool.py"></location>
      <source>There is no table “{name}”. Choose from {names}.</source>
      <translation>沒有表格「{name}」。可選擇：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_pool.py"></location>
      <source>There is no sheet “{name}”. Choose from {names}.</source>
      <translation>沒有工作表「{name}」。可選擇：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/shop_detection.py"></location>
      <source>No sheet Plan names the Shop. Going by the columns, it was read as “{shop}”.</source>
      <translation>沒有 Plan 工作表指定生產型態 (Shop)。依各欄判斷，已當作「{shop}」。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>The time on this machine; empty skips it. Rename, add or delete columns to match your line.</source>
      <translation>在這部機台上的加工時間，空白表示略過。請依您的產線將各欄改名、新增或刪除。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>Leave this as it is.</source>
      <translation>請勿更動。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>What to make as small as possible.</source>
      <translation>要最小化的目標。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>The unit of every time.</source>
      <translation>所有時間的單位。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>When work begins. Fill it in to use dates and times of day.</source>
      <translation>何時開工。填寫後即可使用日期與時刻。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>Between steps: never, a time such as 15, on machine, or any.</source>
      <translation>工序之間的等待：never (不等待)、一段時間 (例如 15)、on machine (在機台上等待) 或 any (不限)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>When a changeover can be done.</source>
      <translation>何時可以換線。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>Sheet {name}</source>
      <translation>工作表 {name}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>Sheet {name} (may stay empty)</source>
      <translation>工作表 {name} (可留空)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/timing.py"></location>
      <source>days</source>
      <translation>天</translation>
    </message>
    <message>
      <location filename="../../core/sheets/timing.py"></location>
      <source>weeks</source>
      <translation>週</translation>
    </message>
    <message>
      <location filename="../../core/sheets/workbook_reader.py"></location>
      <source>The sheet was not read, as Format {old} knows no such sheet. Save the plan anew, which makes it Format {new}, and put these rows into {name}.</source>
      <translation>這個工作表並未讀取，因為 Format {old} 沒有這種工作表。請重新儲存計畫，使它成為 Format {new}，再將這些列填入 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>It is open in another program, such as Excel. Close it there and try again.</source>
      <translation>檔案正由其他程式 (例如 Excel) 開啟。請先關閉再試一次。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>The disk is full. Free some space, or choose another place.</source>
      <translation>磁碟已滿。請清出空間，或改存到其他位置。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>Its folder does not exist.</source>
      <translation>資料夾不存在。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>You may not write to its folder. Choose another place.</source>
      <translation>您沒有寫入該資料夾的權限。請改存到其他位置。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>That name is too long, or has characters that a file's name cannot have.</source>
      <translation>名稱太長，或含有檔名不能使用的字元。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>“{path}” could not be written. {cause}</source>
      <translation>無法寫入「{path}」。{cause}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>Its name must end in {endings}.</source>
      <translation>檔名必須以 {endings} 結尾。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>It is a folder or a device, not a file.</source>
      <translation>那是資料夾或裝置，不是檔案。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>It is read-only. Choose another name.</source>
      <translation>檔案是唯讀的。請改用其他名稱。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/workbook.py"></location>
      <source>This computer has no folder for temporary files that can be used. Free some space on its system disk, and try again.</source>
      <translation>這部電腦沒有可用的暫存資料夾。請清出系統磁碟的空間，再試一次。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/workbook.py"></location>
      <source>The folder for temporary files, “{folder}”, is full. Free some space on that disk, and try again.</source>
      <translation>暫存資料夾「{folder}」已滿。請清出該磁碟的空間，再試一次。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/workbook.py"></location>
      <source>The folder for temporary files, “{folder}”, cannot be used: {cause}</source>
      <translation>無法使用暫存資料夾「{folder}」：{cause}</translation>
    </message>
    <message>
      <location filename="../../core/shops/catalog.py"></location>
      <source>There is no shop “{name}”. Choose from {names}.</source>
      <translation>沒有生產型態「{name}」。可選擇：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/catalog.py"></location>
      <source>Waiting does not apply to the shop “{shop}”. It is for these: {names}.</source>
      <translation>「等待」(Waiting) 不適用於生產型態「{shop}」，只適用於：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>Automatic (recommended)</source>
      <translation>自動 (建議)</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>Prove the best (small plans)</source>
      <translation>證明最佳解 (小型計畫)</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>It cannot keep to ready times, pins, changeovers, shifts, downtime or crews.</source>
      <translation>它無法遵守就緒時間、固定工件、換線、班次、停機或人力的限制。</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>Choose from {names}.</source>
      <translation>可選擇：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>The method “{name}” cannot solve this plan. {reason}</source>
      <translation>方法「{name}」無法求解這個計畫。{reason}</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>The shop “{shop}” has no goal “{name}”. Choose from {names}.</source>
      <translation>生產型態「{shop}」沒有目標「{name}」。請從 {names} 中選擇。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>It needs the allowed machines to form grades, or two classes. Use “assignment”.</source>
      <translation>可用機台必須構成等級，或分成兩類。請改用「assignment」。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Graded machines</source>
      <translation>分等級機台</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Each job needs one machine, but only some machines can do it.</source>
      <translation>每個工件只需要一部機台，但只有部分機台能加工它。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>each job needs one machine</source>
      <translation>每個工件只需一部機台</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Shortest first, repaired grade by grade (levels)</source>
      <translation>短者優先，再逐級修正 (levels)</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Best assignment of jobs to positions (assignment)</source>
      <translation>工件對位置的最佳指派 (assignment)</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Wafer test: six testers in three grades</source>
      <translation>晶圓測試：三個等級、六部測試機</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>Grade</source>
      <translation>等級</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>The job runs on machines of this grade or a higher one. Grade 1 is the highest.</source>
      <translation>工件可在此等級或更高等級的機台上加工。等級 1 最高。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>The machines that can do the job, such as “A1, A2”. Empty means all of its grade.</source>
      <translation>能加工此工件的機台，例如「A1, A2」。空白表示符合其等級的所有機台。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>The machine does jobs of this grade or a lower one. Grade 1 is the highest.</source>
      <translation>機台可加工此等級或更低等級的工件。等級 1 最高。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>A row for each job. A job with no grade and no allowed machines can run anywhere.</source>
      <translation>每個工件一列。沒有等級也沒有可用機台的工件，可在任何機台上加工。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>Machines</source>
      <translation>機台</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>A row for each machine. It needs a grade if jobs have one.</source>
      <translation>每部機台一列。若工件有等級，機台也需要等級。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>Jobs have grades, so this machine needs one.</source>
      <translation>工件有等級，所以這部機台也需要等級。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>The Machines table has no “{name}”.</source>
      <translation>「機台」(Machines) 表格中沒有「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>None of these machines has the job's grade or a higher one.</source>
      <translation>這些機台都未達到工件的等級。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>No machine has this grade or a higher one.</source>
      <translation>沒有任何機台達到此等級。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The name or part number of what is made.</source>
      <translation>所生產產品的名稱或料號。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The step's number, such as 10, 20, 30. Rows with one number are a choice of machines.</source>
      <translation>工序的編號，例如 10、20、30。編號相同的列表示可任選其中一部機台。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>What is done, such as Bend. It is shown in the floor's lists.</source>
      <translation>加工的內容，例如折彎。會顯示在現場的清單中。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The part of the step's time that does not depend on the quantity, such as set-up.</source>
      <translation>工序時間中與數量無關的部分，例如準備時間。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Time per piece</source>
      <translation>單件工時</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The time that each piece adds.</source>
      <translation>每多一件所增加的時間。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Rate</source>
      <translation>每小時產量</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>How many pieces the machine does in an hour.</source>
      <translation>機台每小時加工的件數。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Min wait</source>
      <translation>最短等待</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The least time from leaving the previous machine to this step, such as for cooling.</source>
      <translation>從離開前一部機台到這道工序至少要隔多久，例如用於冷卻。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Max wait</source>
      <translation>最長等待</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The longest time from leaving the previous machine to this step, or any. Empty means Min wait plus what the plan's Waiting allows.</source>
      <translation>從離開前一部機台到這道工序最多可隔多久，或填 any (不限)。空白表示「最短等待」加上計畫的「等待」(Waiting) 所允許的時間。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Max stay</source>
      <translation>最長停留</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The longest time on the machine, work included, or any. The machine is held so long.</source>
      <translation>在機台上最多可停留多久 (含加工)，或填 any (不限)。停留期間會佔用機台。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Operators or tools from the Crews table, such as Operator or “2 Operator, Jig”.</source>
      <translation>「人力」(Crews) 表格中的作業員或工具，例如「作業員」或「2 作業員, 治具」。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The family by which Changeovers knows this step. Empty means that of the job.</source>
      <translation>這道工序在「換線」(Changeovers) 表格中的產品族。空白表示與工件相同。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Routes</source>
      <translation>途程</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>A row for each step of each product. A step takes Time + Qty × Time per piece + Qty / Rate.</source>
      <translation>每項產品的每道工序一列。工序的時間 = 時間 + 數量 × 單件工時 + 數量 / 每小時產量。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>What it makes, as Routes names it. Empty means the product of its own name.</source>
      <translation>要生產的產品，名稱須與「途程」(Routes) 表格一致。空白表示與工件同名的產品。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>How many pieces to make. Empty means 1.</source>
      <translation>要生產的件數。空白表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Load size</source>
      <translation>批量</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The most pieces that travel together. A larger order is split into loads.</source>
      <translation>一起移轉的最大件數。超過的訂單會分批。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The jobs that must have ended before this one starts, such as “S1, S2”.</source>
      <translation>必須先完工，這個工件才能開始的工件，例如「S1, S2」。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The family by which Changeovers knows the job. Empty means its product.</source>
      <translation>這個工件在「換線」(Changeovers) 表格中的產品族。空白表示以它的產品為準。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>A row for each order. If there is none, each product of Routes is made once.</source>
      <translation>每張訂單一列。若沒有訂單，「途程」(Routes) 中的每項產品各生產一次。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/crews.py"></location>
      <source>A plan can have at most {limit} crews.</source>
      <translation>一個計畫最多只能有 {limit} 種人力。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/crews.py"></location>
      <source>A crew can have at most {limit} members.</source>
      <translation>每種人力的數量最多為 {limit}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/crews.py"></location>
      <source>The step needs {number} of {crew}, but Crews has only {count}.</source>
      <translation>這道工序需要 {crew} 的數量為 {number}，但「人力」(Crews) 表格中只有 {count}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/crews.py"></location>
      <source>The Crews table has no “{name}”.</source>
      <translation>「人力」(Crews) 表格中沒有「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>From here on the plan has more than {limit:,} jobs, counting each load.</source>
      <translation>從這裡起，計畫的工件超過 {limit:,} 個 (每一批各算一個)。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>Load size has no effect without a Qty.</source>
      <translation>沒有「數量」(Qty) 時，「批量」(Load size) 沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>A load of {order} already has this name.</source>
      <translation>{order} 的其中一批已使用這個名稱。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>Orders whose product has no route in Routes: {count:,}. They are {orders}.</source>
      <translation>有 {count:,} 張訂單的產品在「途程」(Routes) 中沒有途程：{orders}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>Leave out the orders without a route</source>
      <translation>略過沒有途程的訂單</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>There is no job “{name}”.</source>
      <translation>沒有工件「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>From here on After ties more than {limit:,} pairs of jobs, counting each load.</source>
      <translation>從這裡起，「前置工件」(After) 連結的工件超過 {limit:,} 對 (每一批各算一個工件)。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>A job cannot come after itself.</source>
      <translation>工件不能是自己的前置工件。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/shop.py"></location>
      <source>Job shop</source>
      <translation>零工式生產</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/shop.py"></location>
      <source>Each product has its own route, with a choice of machines, limited waits and crews.</source>
      <translation>每項產品各有途程，可選擇機台、限制等待時間，並安排人力。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/shop.py"></location>
      <source>A bakery: proofing windows, two ovens and two bakers</source>
      <translation>麵包廠：發酵時限、兩部烤箱與兩位師傅</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/shop.py"></location>
      <source>Sheet metal: orders, rates and a choice of machines</source>
      <translation>鈑金廠：訂單、每小時產量與替代機台</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>No step of this product takes time.</source>
      <translation>這項產品的每道工序都沒有時間。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>This has no effect: a wait lies before its step, and this is the first.</source>
      <translation>這個值沒有作用：等待發生在工序之前，而這是第一道工序。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>For {job}, this time is too large to be scheduled.</source>
      <translation>對 {job} 而言，這個時間太大，無法排程。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>Max stay includes the work, which takes {time} for {job}. It cannot be less.</source>
      <translation>「最長停留」(Max stay) 包含加工時間，而 {job} 需要加工 {time}，所以不能比這更短。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>“{text}” is not a step's number, such as 10. Words go into Step name.</source>
      <translation>「{text}」不是工序號 (例如 10)。文字請填在「工序名稱」(Step name)。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>Max wait cannot be less than Min wait.</source>
      <translation>「最長等待」(Max wait) 不能小於「最短等待」(Min wait)。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>The step needs a Time, a Time per piece or a Rate.</source>
      <translation>這道工序需要「時間」(Time)、「單件工時」(Time per piece) 或「每小時產量」(Rate)。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>A step with a wait or a stay needs a time above 0.</source>
      <translation>設有等待或停留的工序，時間必須大於 0。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>This row takes no time, so it is left out of the route.</source>
      <translation>這一列不需要時間，所以不列入途程。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>An earlier row has this step on the same machine. For a second visit, give this row a Step of its own.</source>
      <translation>前面已有一列是同一部機台上的這道工序。若要再次經過，請為這一列另填一個「工序號」(Step)。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/tables.py"></location>
      <source>operations</source>
      <translation>作業</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/tables.py"></location>
      <source>choices of a machine for an operation</source>
      <translation>作業可選機台</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/tables.py"></location>
      <source>No step of any job needs {name}, so this row has no effect.</source>
      <translation>沒有任何工件的工序需要 {name}，所以這一列沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>The number of jobs</source>
      <translation>工件數</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>The number of machines</source>
      <translation>機台數</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>The longest time</source>
      <translation>最長加工時間</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>The seed</source>
      <translation>亂數種子</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>{name} must be from {least} to {most:,}.</source>
      <translation>{name}必須介於 {least} 到 {most:,} 之間。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It chooses only release times, so it needs jobs that never wait.</source>
      <translation>它只決定投料時間，所以只適用於不等待的工件。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It cannot use several copies of a machine.</source>
      <translation>它無法使用多部相同的機台。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It minimises only the makespan.</source>
      <translation>它只能最小化最大完工時間。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It suits lines whose jobs use most machines.</source>
      <translation>它適合工件會經過大多數機台的產線。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It minimises only the total completion time.</source>
      <translation>它只能最小化總完工時間。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It needs a line of two machines, both used by every job.</source>
      <translation>產線必須正好有兩部機台，且每個工件都用到這兩部。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It needs all jobs to have the same weight.</source>
      <translation>所有工件的權重必須相同。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Improved tabu search (ITS)</source>
      <translation>改良式禁忌搜尋法 (ITS)</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Tabu search from Bertolissi's order (EXTS1)</source>
      <translation>以 Bertolissi 順序起始的禁忌搜尋法 (EXTS1)</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Tabu search from Rajendran's order (EXTS2)</source>
      <translation>以 Rajendran 順序起始的禁忌搜尋法 (EXTS2)</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Lee's tabu search (TS2)</source>
      <translation>Lee 的禁忌搜尋法 (TS2)</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Branch and bound (two machines, total completion)</source>
      <translation>分枝界限法 (雙機、總完工時間)</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>No-wait line</source>
      <translation>無等待產線</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Jobs pass the machines in one order and may skip some. Once released, a job never waits.</source>
      <translation>工件依同一順序通過各機台，可略過部分機台。投料之後就不再等待。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Flow line</source>
      <translation>流程式產線</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Seven jobs (Tsai's thesis, Table 5.1)</source>
      <translation>七個工件 (Tsai 論文的表 5.1)</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Sixty jobs on eight machines, to watch the search</source>
      <translation>六十個工件、八部機台，適合觀看搜尋過程</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>A week on a plating line, with shifts and due dates</source>
      <translation>電鍍線的一週，含班次與交期</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tables.py"></location>
      <source>A row for each job, with its time on each machine. An empty cell skips the machine.</source>
      <translation>每個工件一列，填入它在各機台上的加工時間。空白表示略過該機台。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tables.py"></location>
      <source>This order has no effect. The columns of Jobs give the line's order.</source>
      <translation>這裡的順序沒有作用。產線的順序由「工件」(Jobs) 表格的各欄決定。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tables.py"></location>
      <source>This table has no effect until you fill in Copies.</source>
      <translation>填入「台數」(Copies) 之前，這個表格沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Swapped {first} and {last}.</source>
      <translation>已將 {first} 與 {last} 對調。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Exchanged {jobs}: each took the place of the next.</source>
      <translation>已輪換 {jobs}：各自移到下一個的位置。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Reversed the order from {first} to {last}.</source>
      <translation>已將 {first} 到 {last} 的順序反轉。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Moved {first} before {other}.</source>
      <translation>已將 {first} 移到 {other} 之前。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Moved {first} into the gap behind {other}.</source>
      <translation>已將 {first} 移到 {other} 之後的空檔。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Moved {first} behind {other}, which had finished last.</source>
      <translation>已將 {first} 移到原本最後完工的 {other} 之後。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>The move left the order as it was.</source>
      <translation>這次移步沒有改變順序。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/search.py"></location>
      <source>Every move that was drawn is tabu, so the order stays.</source>
      <translation>抽到的移步都是禁忌，所以順序不變。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>It minimises only the greatest lateness.</source>
      <translation>它只能最小化最大延遲。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Orders as listed (H1)</source>
      <translation>依訂單列出的順序 (H1)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Largest order first, in packs (H2)</source>
      <translation>大訂單優先，分組排入 (H2)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Largest order first, longest job first (H3)</source>
      <translation>大訂單優先，長工件優先 (H3)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By due date (H4)</source>
      <translation>依交期 (H4)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By due date, in packs (H5)</source>
      <translation>依交期，分組排入 (H5)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By due date, longest job first (H6)</source>
      <translation>依交期，長工件優先 (H6)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>At each site by due date (H1)</source>
      <translation>各廠區依交期 (H1)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>At each site by due date, in packs (H2)</source>
      <translation>各廠區依交期，分組排入 (H2)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>At each site by due date, longest job first (H3)</source>
      <translation>各廠區依交期，長工件優先 (H3)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By busiest site's work per weight (H1)</source>
      <translation>依最忙廠區的工作量除以權重 (H1)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By work per weight (H2)</source>
      <translation>依工作量除以權重 (H2)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By work per weight, shortest job first (H3)</source>
      <translation>依工作量除以權重，短工件優先 (H3)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>It knows only one site. Use “{name}”.</source>
      <translation>它只支援單一廠區。請改用「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Exact search over machine loads (m-IMO)</source>
      <translation>機台負荷的精確搜尋 (m-IMO)</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Customer orders</source>
      <translation>顧客訂單</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>An order's jobs run side by side, at one site or several. It ships when the last is done.</source>
      <translation>一張訂單的工件可在一個或多個廠區同時加工，最後一個完工才出貨。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>an order ships with its last job</source>
      <translation>最後一個工件完工後訂單才出貨</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Furniture orders at two plants</source>
      <translation>兩座工廠的家具訂單</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>The customer order's name or number.</source>
      <translation>顧客訂單的名稱或編號。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Site</source>
      <translation>廠區</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Where the work is done. Leave it empty if there is only one site.</source>
      <translation>加工的地點。若只有一個廠區，請留空。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>The site's name.</source>
      <translation>廠區的名稱。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Transport</source>
      <translation>運輸時間</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>The time from this site to where orders are put together. Empty means 0.</source>
      <translation>從此廠區運到訂單集貨地點的時間。空白表示 0。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>A row for each job of an order. A job that needs two sites has a row for each.</source>
      <translation>訂單的每個工件一列。需要兩個廠區的工件，每個廠區各一列。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>A row for each machine. The machines of a site are all alike.</source>
      <translation>每部機台一列。同一廠區的機台都相同。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Orders</source>
      <translation>訂單</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>A row for each order that has a due date or a weight.</source>
      <translation>有交期或權重的訂單，每張一列。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Sites</source>
      <translation>廠區</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>A row for each site that has a transport time.</source>
      <translation>有運輸時間的廠區，每個一列。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Other machines have a site, so this one needs one.</source>
      <translation>其他機台有廠區，所以這部機台也需要廠區。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>The Machines table has no machine at the site “{name}”.</source>
      <translation>「機台」(Machines) 表格中沒有位於廠區「{name}」的機台。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>There are several sites, so the job needs one.</source>
      <translation>廠區不只一個，所以工件需要指定廠區。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>An earlier row has this job at the same site.</source>
      <translation>前面已有一列是同一廠區的這個工件。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>No job belongs to the order “{name}”.</source>
      <translation>沒有任何工件屬於訂單「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/shops/parallel_machines.py"></location>
      <source>How long the job takes.</source>
      <translation>工件的加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/shops/parallel_machines.py"></location>
      <source>The time must be above 0.</source>
      <translation>時間必須大於 0。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Johnson's order, soonest machine (A)</source>
      <translation>Johnson 順序，最早可用的機台 (A)</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Johnson's order, fastest machine (B)</source>
      <translation>Johnson 順序，最快的機台 (B)</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Keep the single machine busy (C)</source>
      <translation>讓單一機台不閒置 (C)</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Shortest job first (SPT)</source>
      <translation>最短加工時間優先 (SPT)</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Longest job first (LPT)</source>
      <translation>最長加工時間優先 (LPT)</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>It needs one of the two stages to have a single machine.</source>
      <translation>兩個階段中必須有一個只有一部機台。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Two-stage line</source>
      <translation>兩階段產線</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Jobs pass two stages and may wait in between. A stage's machines can differ in speed.</source>
      <translation>工件經過兩個階段，中間可以等待。同一階段的機台速度可以不同。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>jobs may wait between the two stages</source>
      <translation>工件可在兩個階段之間等待</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Print shop: three presses and a binder</source>
      <translation>印刷廠：三部印刷機與一部裝訂機</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Stage 1</source>
      <translation>第一階段</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>The job's time in the first stage, on a machine of speed 1. 0 skips the stage.</source>
      <translation>工件在第一階段、速度為 1 的機台上的加工時間。0 表示略過此階段。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Stage 2</source>
      <translation>第二階段</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>The job's time in the second stage, on a machine of speed 1. 0 skips the stage.</source>
      <translation>工件在第二階段、速度為 1 的機台上的加工時間。0 表示略過此階段。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Stage</source>
      <translation>階段</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>The stage that the machine works in: 1 or 2.</source>
      <translation>機台所屬的階段：1 或 2。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>A machine of speed 2 does a job in half its time. Empty means 1.</source>
      <translation>速度為 2 的機台只需一半的加工時間。空白表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>A row for each job, with its time in either stage.</source>
      <translation>每個工件一列，填入它在兩個階段的加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>A row for each machine, with its stage and speed.</source>
      <translation>每部機台一列，填入階段與速度。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>The stage must be 1 or 2.</source>
      <translation>階段必須是 1 或 2。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Stage {number} has no machine.</source>
      <translation>第 {number} 階段沒有機台。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The search ended before it had found a schedule.</source>
      <translation>搜尋在找到排程之前就結束了。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The sequence names “{job}” twice.</source>
      <translation>順序中出現了兩次「{job}」。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The sequence names “{job}”, which is not a job.</source>
      <translation>順序中的「{job}」不是工件。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The sequence leaves out {jobs}.</source>
      <translation>順序中漏了 {jobs}。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>Its value is not the one that the method reported.</source>
      <translation>它的目標值與方法回報的不同。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>Its value is below the lower bound.</source>
      <translation>它的目標值低於下界。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The schedule failed the independent check and was discarded. {cause}</source>
      <translation>排程未通過獨立檢查，已捨棄。{cause}</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>In “{text}”, the first number could be the year. Write the year in full.</source>
      <translation>「{text}」中的第一個數字可能是年份。請寫出完整的年份。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>A date needs the plan to have a Start.</source>
      <translation>使用日期時，計畫必須有開始時間 (Start)。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>A time cannot be negative.</source>
      <translation>時間不能是負數。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>The number must be above 0.</source>
      <translation>數字必須大於 0。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>This must be a whole number from 1 up.</source>
      <translation>必須是 1 以上的整數。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is not a date such as 2026-12-21 06:00.</source>
      <translation>「{text}」不是日期 (例如 2026-12-21 06:00)。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” can be read in two ways. Write {thousands} or {decimal}.</source>
      <translation>「{text}」有兩種讀法。請寫成 {thousands} 或 {decimal}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” needs its date, or write the time since Start as a number.</source>
      <translation>「{text}」需要加上日期，或改用數字表示從開始時間 (Start) 起算的時間。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>In “{text}”, either number could be the month. Write the year first.</source>
      <translation>「{text}」中的兩個數字都可能是月份。請把年份寫在最前面。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is a formula. Its result is needed here.</source>
      <translation>「{text}」是公式。這裡需要的是計算結果。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is neither a number nor a date.</source>
      <translation>「{text}」既不是數字也不是日期。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is a date, where a number is needed.</source>
      <translation>「{text}」是日期，但這裡需要數字。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is not a number.</source>
      <translation>「{text}」不是數字。</translation>
    </message>
    <message>
      <location filename="../../core/tables/precision.py"></location>
      <source>Some times have too many decimals to be counted exactly, so they are rounded up to the next {step}.</source>
      <translation>有些時間的小數位數太多，無法精確計算，已無條件進位到 {step} 的倍數。</translation>
    </message>
    <message>
      <location filename="../../core/tables/questions.py"></location>
      <source>Did you mean “{name}”?</source>
      <translation>您是指「{name}」嗎？</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/changeovers.py"></location>
      <source>The changeovers cover more than {limit:,} pairs of families on their machines. Merge similar families, or name the machines that need the changeover.</source>
      <translation>各機台的換線合計超過 {limit:,} 對產品族。請合併相近的產品族，或指明需要換線的機台。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/changeovers.py"></location>
      <source>An earlier row gives the same changeover.</source>
      <translation>前面已有一列是相同的換線。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/changeovers.py"></location>
      <source>This row has no effect: jobs of these families never share the machine.</source>
      <translation>這一列沒有作用：這些產品族的工件不會用到同一部機台。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>This row has no effect: the downtime is over before the plan starts.</source>
      <translation>這一列沒有作用：停機在計畫開始之前就已結束。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>This row has no effect: the downtime lies outside the shifts.</source>
      <translation>這一列沒有作用：停機不在班次之內。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>The downtime must end after it begins.</source>
      <translation>停機的結束時間必須晚於開始時間。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>Write a date alone, such as 2026-12-25. Part of a day is Downtime.</source>
      <translation>請只寫日期，例如 2026-12-25。不滿一天的請填在「停機」(Downtime)。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>The last day cannot be before the first.</source>
      <translation>最後一天不能早於第一天。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>Holidays before the plan's Start have no effect: {dates}</source>
      <translation>早於計畫開始時間 (Start) 的假日沒有作用：{dates}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Ready</source>
      <translation>就緒時間</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The earliest time at which it may be released. Empty means at once.</source>
      <translation>最早可以投料的時間。空白表示立即可以。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Its kind of product, such as a colour, as the Changeovers table names it.</source>
      <translation>產品的種類 (例如顏色)，名稱須與「換線」(Changeovers) 表格一致。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Pinned start</source>
      <translation>固定開始時間</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>A release time that the solver must keep. Leave it empty to let the solver choose.</source>
      <translation>求解器必須保留的投料時間。留空則由求解器決定。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Pinned machines</source>
      <translation>固定機台</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The twin machines that a pinned job must use, such as M3#2. Empty means any.</source>
      <translation>已固定的工件必須使用的同型機台，例如 M3#2。空白表示不限。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>A machine, or one twin such as M3#2. Empty means every machine.</source>
      <translation>一部機台，或同型機台中的一部，例如 M3#2。空白表示所有機台。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Copies</source>
      <translation>台數</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>How many identical machines there are. A job uses any one of them. Empty means 1.</source>
      <translation>相同的機台有幾部。工件可使用其中任何一部。空白表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>At breaks</source>
      <translation>休息時</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>What its work does at a break: must fit before it (the default), pause and resume, or run on unattended.</source>
      <translation>加工遇到休息時間時：休息前做完 (must fit，預設)、暫停後接續 (pause)，或無人看管繼續運轉 (run on)。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>List a machine here if there are several of it, or if its work may cross a break.</source>
      <translation>若某種機台有好幾部，或它的加工可以跨過休息時間，請列在這裡。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>From family</source>
      <translation>前產品族</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The family of the job that leaves the machine. * means any other family.</source>
      <translation>離開機台的工件所屬的產品族。* 表示其他任何產品族。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>To family</source>
      <translation>後產品族</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The family of the next job on the machine. * means any other family.</source>
      <translation>機台上下一個工件所屬的產品族。* 表示其他任何產品族。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>How long the machine must stand between the two jobs.</source>
      <translation>機台在兩個工件之間必須停多久。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Changeovers</source>
      <translation>換線</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The time a machine needs between jobs of two families. Each direction has its row. * means any other family, and a job without a family goes by its own name.</source>
      <translation>機台在兩個產品族的工件之間所需的時間，每個方向各一列。* 表示其他任何產品族；沒有產品族的工件以自己的名稱為準。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>From</source>
      <translation>從</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When it stops.</source>
      <translation>何時停機。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>To</source>
      <translation>到</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When it works again. A date alone means the end of that day.</source>
      <translation>何時恢復工作。只寫日期表示當天結束時。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Downtime</source>
      <translation>停機</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Maintenance and breakdowns: times at which a machine does not work.</source>
      <translation>保養與故障：機台不工作的時段。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Date</source>
      <translation>日期</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The day off, such as 2026-12-25, or the first of several.</source>
      <translation>放假的日期，例如 2026-12-25，或連假的第一天。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The last day off. Leave it empty for a single day.</source>
      <translation>放假的最後一天。只放一天請留空。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Holidays</source>
      <translation>假日</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Whole days on which no machine or crew works.</source>
      <translation>所有機台與人力整天都不工作的日子。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Days</source>
      <translation>星期</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The days on which the shift begins, such as Mon-Fri. Empty means every day.</source>
      <translation>班次在星期幾開始，例如 Mon-Fri。空白表示每天。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The time of day at which the shift begins, such as 06:00.</source>
      <translation>班次開始的時刻，例如 06:00。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The time of day at which it ends, which may be on the next day.</source>
      <translation>班次結束的時刻，可以在隔天。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Shifts</source>
      <translation>班次</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The working hours of every week. A machine without shifts always works.</source>
      <translation>每週的工作時間。沒有班次的機台全天工作。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Now</source>
      <translation>現在</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>What has not begun by this time cannot start before it.</source>
      <translation>到這個時間還未開工的工作，不能排在這之前開始。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Replanning</source>
      <translation>重排</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The time from which the plan was last replanned. Replanning fills it in.</source>
      <translation>計畫上次重排的起算時間。重排時會自動填入。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The name of the operators or tools, as Needs gives it.</source>
      <translation>作業員或工具的名稱，須與「所需人力」(Needs) 一致。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>How many of them there are. Empty means 1.</source>
      <translation>共有多少。空白表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Crews</source>
      <translation>人力</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Operators and tools that steps need. Shifts and Downtime may name a crew.</source>
      <translation>工序所需的作業員與工具。「班次」(Shifts) 與「停機」(Downtime) 也可以指定人力。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>A job, or one load such as S1/2.</source>
      <translation>一個工件，或其中一批，例如 S1/2。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Release times of jobs and loads that have no row in Jobs. Pinning fills it in.</source>
      <translation>在「工件」(Jobs) 表格中沒有自己一列的工件與批次的投料時間。固定工件時會自動填入。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The step's number. Without a Step or a Machine, the times are those of the first.</source>
      <translation>工序的編號。若「工序號」(Step) 與「機台」(Machine) 都未填，時間就是指第一道工序。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The machine that the step is on. It names the step, unless the job comes twice.</source>
      <translation>這道工序所在的機台。除非工件經過該機台兩次，否則填機台即可確定工序。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Actual start</source>
      <translation>實際開始</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When the step really started. Empty means as planned.</source>
      <translation>工序實際開始的時間。空白表示與計畫相同。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Actual finish</source>
      <translation>實際完工</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When the step really finished, or was scrapped.</source>
      <translation>工序實際完工或報廢的時間。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Status</source>
      <translation>狀態</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>What became of the step. Without a step or a time, it is said of the whole job.</source>
      <translation>工序的狀況。若未填工序或時間，則是指整個工件。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>What really happened on the floor. Whatever is not listed went as planned.</source>
      <translation>現場的實際狀況。未列出的都視為依計畫進行。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Planned start</source>
      <translation>計畫開始</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When the schedule had the step start.</source>
      <translation>排程中這道工序的開始時間。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Planned finish</source>
      <translation>計畫完工</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When the schedule had the step finish.</source>
      <translation>排程中這道工序的完工時間。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Begun</source>
      <translation>已開工</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The steps that stand as planned, unless Progress says otherwise. Replan fills it in.</source>
      <translation>視為依計畫進行的工序，除非「進度」(Progress) 另有記錄。重排時會自動填入。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>Another row gives this job a different family.</source>
      <translation>另一列為這個工件填了不同的產品族。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>No job has the family “{name}”, so its changeovers have no effect.</source>
      <translation>沒有工件屬於產品族「{name}」，所以它的換線沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>No job has a Family, and none is named “{name}”, so its changeovers have no effect.</source>
      <translation>沒有工件填了「產品族」(Family)，也沒有工件名為「{name}」，所以它的換線沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>A job without a Family gets the changeovers of *, like any other family.</source>
      <translation>沒有「產品族」(Family) 的工件，與其他產品族一樣適用 * 的換線。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>No changeover names the family “{name}”.</source>
      <translation>沒有任何換線提到產品族「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>Change “{old}” to “{new}”</source>
      <translation>將「{old}」改為「{new}」</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/floor.py"></location>
      <source>This has no effect: {name} has no shifts or holidays.</source>
      <translation>這個值沒有作用：{name} 沒有班次或假日。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>Another row pins this job to a different time.</source>
      <translation>另一列將這個工件固定在不同的時間。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>There is no job “{name}”, so this pin has no effect.</source>
      <translation>沒有工件「{name}」，所以這項固定沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>This is before the plan's start.</source>
      <translation>這早於計畫的開始時間。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>This table takes only one row.</source>
      <translation>這個表格只能有一列。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>This has no effect, as it is before the plan's start.</source>
      <translation>這早於計畫的開始時間，所以沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>This is later than the last replanning, so Solve may put other jobs into the past. Use Replan.</source>
      <translation>這個時間晚於上次重排，所以求解可能把其他工件排到過去。請使用「重排」。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>Several orders have a job “{name}”. Write one of {names}.</source>
      <translation>有多張訂單都含工件「{name}」。請填寫 {names} 其中之一。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>“{name}” is an order. Name one of its jobs, such as {job}.</source>
      <translation>「{name}」是訂單。請填寫其中的工件，例如 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>{job} has no step “{step}”. Its steps are {steps}.</source>
      <translation>{job} 沒有工序「{step}」。它的工序為 {steps}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>{job} can be on {machine} in more than one step. Fill in Step: {steps}.</source>
      <translation>{job} 有多道工序可在 {machine} 上加工。請填寫「工序號」(Step)：{steps}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>Step {step} of {job} is not done on {machine}.</source>
      <translation>{job} 的工序 {step} 不在 {machine} 上加工。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>{job} has no step on {machine}.</source>
      <translation>{job} 沒有在 {machine} 上加工的工序。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>Several orders now have this job. It was taken as {job}.</source>
      <translation>現在有多張訂單都含這個工件，已視為 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>{cause} This row has no effect.</source>
      <translation>{cause}這一列沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>The finish must be after the start.</source>
      <translation>完工時間必須晚於開始時間。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>The step's time depends on its machine. Fill in the one that it is on.</source>
      <translation>這道工序的時間因機台而異。請填寫它所在的機台。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>This row has no effect until you give a time or a Status.</source>
      <translation>填入時間或「狀態」(Status) 之前，這一列沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>A step that has not started has no times.</source>
      <translation>未開始的工序不能有時間。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>An earlier row says otherwise of this step.</source>
      <translation>前面有一列對這道工序的記錄與此不同。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>An earlier step of this job is marked as {status}.</source>
      <translation>這個工件前面的工序已標記為「{status}」。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>This is before an earlier step of this job.</source>
      <translation>這個時間早於該工件前面的工序。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>Shifts need the plan to have a Start, so that it has days and hours.</source>
      <translation>使用班次時，計畫必須有開始時間 (Start)，才能對應到日期與時刻。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>This shift ends on the next morning. For 5 in the afternoon, write 17:00.</source>
      <translation>這個班次到隔天早上才結束。若是指下午 5 點，請寫 17:00。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>This shift was read as 24 hours of work. If that is meant, write 24:00 here. For a day without work, delete the row.</source>
      <translation>這個班次已當作工作 24 小時。若確實如此，請在這裡寫 24:00。若當天不工作，請刪除這一列。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>{name} also works in the shifts that it shares with other machines, so its own hours do not limit it.</source>
      <translation>{name} 在與其他機台共用的班次中也會工作，所以不受自己的工作時間限制。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>Give {name} only its own hours</source>
      <translation>讓 {name} 只依自己的工作時間</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>This row has no effect: other shifts already cover its hours. For a break, end one shift before it and begin another after it.</source>
      <translation>這一列沒有作用：其他班次已涵蓋這段時間。若是休息時間，請讓一個班次在休息前結束，另一個在休息後開始。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>{name} is a crew, and a machine is needed here.</source>
      <translation>{name} 是人力，但這裡需要機台。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>No job has a time on {name}, so its rows have no effect.</source>
      <translation>沒有工件在 {name} 上有加工時間，所以它的各列沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>Only a job with a Pinned start can have pinned machines.</source>
      <translation>工件必須有「固定開始時間」(Pinned start)，才能固定機台。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>Name exactly one twin of {name}, such as {name}#1.</source>
      <translation>請指定 {name} 的其中一部，例如 {name}#1。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>A plan can have at most {limit} machines in all.</source>
      <translation>一個計畫總共最多只能有 {limit} 部機台。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>There is no machine “{name}”.</source>
      <translation>沒有機台「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/week.py"></location>
      <source>“{text}” names no days. Write them like Mon-Fri, or Mon, Wed, Sat.</source>
      <translation>「{text}」不是星期。請寫成 Mon-Fri 或 Mon, Wed, Sat 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/week.py"></location>
      <source>“{text}” is not a time of day. Write it like 06:00 or 22:30.</source>
      <translation>「{text}」不是時刻。請寫成 06:00 或 22:30 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>never</source>
      <translation>不等待</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>on machine</source>
      <translation>在機台上</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>any</source>
      <translation>不限</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>any time</source>
      <translation>任何時間</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>in working time</source>
      <translation>工作時間內</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>Waiting cannot be “{text}”. Choose from {names}, or give a time such as 15.</source>
      <translation>「等待」(Waiting) 不能是「{text}」。請選擇 {names}，或填入時間 (例如 15)。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>Jobs</source>
      <translation>工件</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>The job's name.</source>
      <translation>工件的名稱。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>The machine's name.</source>
      <translation>機台的名稱。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>When it should be complete. A date alone means the end of that day. It may be empty.</source>
      <translation>應該完工的時間。只寫日期表示當天結束時。可以留空。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>How much its finish time or delay counts. Empty means 1.</source>
      <translation>它的完工時間或延遲有多重要。空白表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The weights are too small to be counted.</source>
      <translation>權重太小，無法計算。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>This time is too large to be scheduled.</source>
      <translation>這個時間太大，無法排程。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The weights are rounded to five digits.</source>
      <translation>權重已四捨五入為五位數。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The table has no rows yet.</source>
      <translation>表格還沒有任何資料列。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>{cause} No job uses this row.</source>
      <translation>{cause}沒有工件用到這一列。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>From here on, more cells are in doubt: {count:,}.</source>
      <translation>從這裡起，還有 {count:,} 個儲存格有疑問。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>row {number}</source>
      <translation>第 {number} 列</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The column {name} is missing.</source>
      <translation>缺少 {name} 欄。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>“{text}” is no number, and counts as 1.</source>
      <translation>「{text}」不是數字，以 1 計算。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The table has no machine columns yet.</source>
      <translation>表格還沒有機台欄。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>This machine has no name.</source>
      <translation>這部機台沒有名稱。</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>Waiting is unclear</source>
      <translation>等待規則不明確</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>{rule} unless a step says so</source>
      <translation>{rule} (工序另有規定者除外)</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>jobs wait as their steps allow</source>
      <translation>工件依各工序的規定等待</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>jobs wait only on their machines</source>
      <translation>工件只在機台上等待</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>jobs may wait</source>
      <translation>工件可以等待</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>jobs may wait up to {time}</source>
      <translation>工件最多可等待 {time}</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>jobs never wait</source>
      <translation>工件不等待</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/begun.py"></location>
      <source>&amp;Leave alone what starts before:</source>
      <translation>不更動在此之前開始的工作(&amp;L)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>Why is this &amp;late?</source>
      <translation>為什麼會延遲(&amp;L)？</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>When can we &amp;promise an order?…</source>
      <translation>訂單可承諾何時交貨(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>What would &amp;help?…</source>
      <translation>怎麼做會有幫助(&amp;H)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>This needs a schedule. Press Solve first.</source>
      <translation>需要先有排程。請先按「求解」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>No order has a due date.</source>
      <translation>所有訂單都沒有交期。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>Explain the selected order, or else the latest one.</source>
      <translation>說明所選訂單延遲的原因；未選取時說明延遲最久的訂單。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>Find the earliest finish for a new order.</source>
      <translation>找出新訂單最早的完工時間。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>Try more machines, more hours and looser rules.</source>
      <translation>試算增加機台、延長工時與放寬規則的效果。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/dialog.py"></location>
      <source>S&amp;top</source>
      <translation>停止(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/dialog.py"></location>
      <source>Close</source>
      <translation>關閉</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/dialog.py"></location>
      <source>Preparing the solvers. This is needed only once.</source>
      <translation>正在準備求解器。只需要準備一次。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Make it on time…</source>
      <translation>設法準時完工…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>See what it would cost the other orders.</source>
      <translation>看看對其他訂單有什麼影響。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Next late order</source>
      <translation>下一張延遲訂單</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Click a late job to see why it is late.</source>
      <translation>按一下延遲的工件，即可查看原因。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Looking for the reason…</source>
      <translation>正在尋找原因…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Make it less late…</source>
      <translation>設法減少延遲…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Make it on time</source>
      <translation>設法準時完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Looking for the least harmful way…</source>
      <translation>正在尋找影響最小的做法…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Move only a &amp;few jobs, even if they finish much later</source>
      <translation>只移動少數工件，即使它們會晚很多才完工(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Orders that would be late</source>
      <translation>將會延遲的訂單</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>&amp;Accept this schedule</source>
      <translation>採用這份排程(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Can {order} finish sooner?</source>
      <translation>{order} 能提早完工嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>What starts before the time below is left alone.</source>
      <translation>在下方時間之前開始的工作不會更動。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>No way was found to finish {order} sooner.</source>
      <translation>找不到讓 {order} 提早完工的方法。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>{order} can be on time, finishing at {finish}.</source>
      <translation>{order} 可以準時，於 {finish} 完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>{order} can finish at {finish}, which is still {amount} late.</source>
      <translation>{order} 可於 {finish} 完工，仍延遲 {amount}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>No other order's date suffers.</source>
      <translation>不影響其他訂單的交期。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>As planned</source>
      <translation>原計畫</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Would be</source>
      <translation>調整後</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Would finish</source>
      <translation>調整後完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>{order} on time</source>
      <translation>{order} 準時</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>{order} sooner</source>
      <translation>{order} 提早</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/order_fields.py"></location>
      <source>(no other order)</source>
      <translation>(不複製其他訂單)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/order_fields.py"></location>
      <source>Add a &amp;job</source>
      <translation>新增工件(&amp;J)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/order_fields.py"></location>
      <source>Cop&amp;y from:</source>
      <translation>複製來源(&amp;Y)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/order_fields.py"></location>
      <source>{heading}:</source>
      <translation>{heading}：</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/order_fields.py"></location>
      <source>such as {date}</source>
      <translation>例如 {date}</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>Add the order</source>
      <translation>加入訂單</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>That keeps its date.</source>
      <translation>趕得上交期。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>{amount} late.</source>
      <translation>延遲 {amount}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>It could not be sooner, even alone.</source>
      <translation>即使只做這張訂單，也無法更早。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>When can we promise this order?</source>
      <translation>這張訂單可以承諾何時交貨？</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>Looking for an earlier finish…</source>
      <translation>正在尋找更早的完工時間…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>&amp;Find the earliest finish</source>
      <translation>找出最早完工時間(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>With nothing else moved</source>
      <translation>不移動其他工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>With nothing else made late</source>
      <translation>不造成其他訂單延遲</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>Enter the promised date as its &amp;Due</source>
      <translation>將承諾日期填為交期(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>Describe the order. Nothing changes until you add it.</source>
      <translation>請填寫訂單內容。加入之前，計畫不會有任何變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>With this order, all times are rounded anew, which moves some jobs a little.</source>
      <translation>加入這張訂單後，所有時間會重新捨入，部分工件會略微移動。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It has begun, and even alone it could not finish before {alone}.</source>
      <translation>它已經開工，即使單獨生產，也無法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>As it is pinned, it could not finish before {alone}.</source>
      <translation>它已被固定，無法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It must come after other jobs, and so could not finish before {alone}.</source>
      <translation>它必須排在其他工件之後，所以無法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It cannot start before {ready}, so even alone it could not finish before {alone}.</source>
      <translation>它要到 {ready} 才能開始，所以即使單獨生產，也無法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>There is too little working time before it is due: even alone it could not finish before {alone}.</source>
      <translation>交期前的工作時間不足：即使單獨生產，也無法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Its work takes too long for its date: even alone it could not finish before {alone}.</source>
      <translation>加工時間太長，趕不上交期：即使單獨生產，也無法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{order} has no due date. It finishes at {finish}.</source>
      <translation>{order} 沒有交期，於 {finish} 完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{order} is on time: due {due}, finished {finish}.</source>
      <translation>{order} 準時：交期 {due}，完工 {finish}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{order} is {amount} late: due {due}, finished {finish}.</source>
      <translation>{order} 延遲 {amount}：交期 {due}，完工 {finish}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>No one machine or crew is the cause.</source>
      <translation>原因不在單一機台或人力。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It was due before the plan starts, and cannot finish before {alone}.</source>
      <translation>它的交期早於計畫的開始時間，且無法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It has to wait until {job} has ended.</source>
      <translation>它必須等 {job} 完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Meanwhile, {closures}.</source>
      <translation>在這段期間，{closures}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>There is room to finish it at {finish} without moving any other order.</source>
      <translation>不必移動其他訂單，就有空檔讓它在 {finish} 完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{name} does not work from {since} to {until}</source>
      <translation>{name} 從 {since} 到 {until} 不工作</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{name} is down from {since} to {until}</source>
      <translation>{name} 從 {since} 到 {until} 停機</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{name} (busy with {jobs})</source>
      <translation>{name} (正在處理 {jobs})</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It has to wait for {resources}.</source>
      <translation>它必須等候 {resources}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{count:,} more</source>
      <translation>另外 {count:,} 個</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{first} and {last}</source>
      <translation>{first} 和 {last}</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>No other job moves.</source>
      <translation>其他工件都不移動。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Other jobs that move: {count:,}.</source>
      <translation>需移動的其他工件：{count:,} 個。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Orders that become late: {count:,}.</source>
      <translation>變成延遲的訂單：{count:,} 張。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Late orders that get later: {count:,}.</source>
      <translation>延遲加重的訂單：{count:,} 張。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>No order becomes late, and no late one gets later.</source>
      <translation>沒有訂單因此延遲，已延遲的也不會更晚。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>All work ends at {end} instead of {before}.</source>
      <translation>全部完工的時間由 {before} 變為 {end}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>What would help?</source>
      <translation>怎麼做會有幫助？</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Changes, the best first</source>
      <translation>各項變更，效果最好的在前</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Try a&amp;gain</source>
      <translation>重新試算(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>&amp;Apply this change</source>
      <translation>套用這項變更(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>All work from {time} on is planned anew. If some of it has begun, close this and use Replan first.</source>
      <translation>{time} 起的所有工作都會重新排程。若其中有些已經開工，請關閉這個視窗，先使用「重排」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Trying changes to the shop…</source>
      <translation>正在試算各項變更…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Time for all &amp;searches:</source>
      <translation>搜尋總時間(&amp;S)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Each change is tried alone. The present plan gets at least the same effort.</source>
      <translation>每項變更都單獨試算。目前的計畫也至少搜尋同樣久。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>No change was tried.</source>
      <translation>沒有試算任何變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>&amp;Use this schedule</source>
      <translation>使用這份排程(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Choose a change to see what it does to the plan.</source>
      <translation>選擇一項變更，即可查看它對計畫的影響。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>No schedule that was found with it is as good as the present one.</source>
      <translation>採用這項變更所找到的排程，都不如目前的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Searching on has found a better schedule, without any change.</source>
      <translation>不做任何變更，繼續搜尋就找到了更好的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Nothing is changed.</source>
      <translation>不做任何變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/app/errors.py"></location>
      <source>Something went wrong.</source>
      <translation>發生錯誤。</translation>
    </message>
    <message>
      <location filename="../../schedgui/app/errors.py"></location>
      <source>Your plan is still open, and you can save it. If you report the error, please send this log: {path}</source>
      <translation>您的計畫仍然開著，可以儲存。若要回報這個錯誤，請附上記錄檔：{path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/controls.py"></location>
      <source>… and {count:,} more.</source>
      <translation>…還有 {count:,} 項。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>Turns a table of job times into a checked schedule for the shop floor.</source>
      <translation>將工件加工時間表變成經過檢查、可供現場使用的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>Copyright © The schedgui developers. Free to use and share under the MIT licence.</source>
      <translation>版權所有 © schedgui 開發者。可依 MIT 授權條款自由使用與分享。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>The tabu searches and the first example come from Tsung-Han Tsai's thesis (National Chiao Tung University, 2008).</source>
      <translation>禁忌搜尋法與第一個範例出自 Tsung-Han Tsai 的論文 (國立交通大學，2008 年)。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>Built with Qt {version} and PySide6, both under the LGPL, and with pyqtgraph, NumPy, Numba, OR-Tools and openpyxl.</source>
      <translation>以 Qt {version} 與 PySide6 (皆採 LGPL 授權) 以及 pyqtgraph、NumPy、Numba、OR-Tools 和 openpyxl 建置。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>Settings, recovery files and the log are in {folder}</source>
      <translation>設定、復原檔與記錄檔位於 {folder}</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>About schedgui</source>
      <translation>關於 schedgui</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/messages.py"></location>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>Excel workbook (*.xlsx)</source>
      <translation>Excel 活頁簿 (*.xlsx)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>CSV table (*.csv)</source>
      <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>PDF document (*.pdf)</source>
      <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>PNG picture (*.png)</source>
      <translation>PNG 圖片 (*.png)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>SVG drawing (*.svg)</source>
      <translation>SVG 繪圖 (*.svg)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>Spreadsheets ({patterns})</source>
      <translation>試算表 ({patterns})</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>All files (*)</source>
      <translation>所有檔案 (*)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>“{name}” already exists. Replace it?</source>
      <translation>「{name}」已經存在。要取代它嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>&amp;Replace</source>
      <translation>取代(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/shop_choice.py"></location>
      <source>Which of these is most like your shop?</source>
      <translation>哪一種最像您的工廠？</translation>
    </message>
    <message>
      <location filename="../../schedgui/document.py"></location>
      <source>Untitled</source>
      <translation>未命名</translation>
    </message>
    <message>
      <location filename="../../schedgui/document.py"></location>
      <source>Plan</source>
      <translation>計畫</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Cu&amp;t</source>
      <translation>剪下(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Copy</source>
      <translation>複製(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Paste</source>
      <translation>貼上(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>C&amp;lear cells</source>
      <translation>清除儲存格(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Rename &amp;everywhere…</source>
      <translation>全部重新命名(&amp;E)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Row</source>
      <translation>列(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Machine</source>
      <translation>機台(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Column for your own &amp;notes</source>
      <translation>自訂備註欄(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Insert rows above</source>
      <translation>在上方插入列(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Re&amp;move rows</source>
      <translation>刪除列(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Move rows up</source>
      <translation>將列上移</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Move rows down</source>
      <translation>將列下移</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Insert a machine &amp;before</source>
      <translation>在前面插入機台(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Re&amp;name column…</source>
      <translation>重新命名欄(&amp;N)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Remo&amp;ve columns</source>
      <translation>刪除欄(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Move columns left</source>
      <translation>將欄左移</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Move columns right</source>
      <translation>將欄右移</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Use as notes, not as a machine</source>
      <translation>當作備註，不當作機台</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Use as a machine</source>
      <translation>當作機台</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/grid.py"></location>
      <source>From {before} to {after}</source>
      <translation>從 {before} 換到 {after}</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/grid.py"></location>
      <source>From {family}</source>
      <translation>從 {family}</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/grid.py"></location>
      <source>To {family}</source>
      <translation>到 {family}</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/grid.py"></location>
      <source>any other</source>
      <translation>其他</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Changeovers only in working time</source>
      <translation>只在工作時間內換線</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Without this, breaks, nights and downtime count towards a changeover.</source>
      <translation>若不勾選，休息、夜間與停機的時間也可用來換線。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Choose the machine, and type the {unit} that it needs between two jobs. An empty cell means none. A grey time comes from “any other” or from All machines.</source>
      <translation>選擇機台，再輸入兩個工件之間所需的換線時間 ({unit})。空白表示不需換線。灰色的時間來自「其他」或「所有機台」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Type a Family for each job</source>
      <translation>為每個工件輸入產品族</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>The family is the column</source>
      <translation>作為產品族的欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>All machines</source>
      <translation>所有機台</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>{name}: {state}</source>
      <translation>{name}：{state}</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>The jobs have no Family yet, so each product is one of its own.</source>
      <translation>工件還沒有產品族，所以每項產品各自成一族。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>The jobs have no Family yet, so each job is one of its own.</source>
      <translation>工件還沒有產品族，所以每個工件各自成一族。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Use {column} as the family</source>
      <translation>以 {column} 作為產品族</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Edit changeovers</source>
      <translation>編輯換線時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Change when changeovers are done</source>
      <translation>變更換線的時機</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Cut</source>
      <translation>剪下</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Clear cells</source>
      <translation>清除儲存格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Reading the copied cells…</source>
      <translation>正在讀取複製的儲存格…</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Paste</source>
      <translation>貼上</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>What the numbers in the tables mean. They are not converted.</source>
      <translation>表格中數字的單位。變更單位不會換算數字。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>&amp;Times in</source>
      <translation>時間單位(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>Sta&amp;rt</source>
      <translation>開始(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>With a Start, the chart and the exports show dates and times of day.</source>
      <translation>設定開始時間後，圖表與匯出的檔案會顯示日期與時刻。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>Change the time unit</source>
      <translation>變更時間單位</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>Change the Start</source>
      <translation>變更開始時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>Things to correct</source>
      <translation>待修正的項目</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>Go to next &amp;fault</source>
      <translation>移至下一個錯誤(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>To correct before solving: {count:,} (the first {listed} are listed)</source>
      <translation>求解前須修正：{count:,} 項 (列出前 {listed} 項)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>To correct before solving: {count}</source>
      <translation>求解前須修正：{count} 項</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>To check, though the plan can be solved: {count}</source>
      <translation>計畫可以求解，但請檢查：{count} 項</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/forms.py"></location>
      <source>Show the rows of the table {name}.</source>
      <translation>顯示「{name}」表格的各列。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/forms.py"></location>
      <source>As a table</source>
      <translation>以表格顯示</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/headed_list.py"></location>
      <source>Some of the copied cells are merged. Only the first of each gets the value.</source>
      <translation>複製的內容含有合併的儲存格，只有其中的第一格會填入值。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/at_breaks.py"></location>
      <source>must be finished before it</source>
      <translation>必須在休息前做完</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/at_breaks.py"></location>
      <source>pauses, and resumes after it</source>
      <translation>暫停，休息後繼續</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/at_breaks.py"></location>
      <source>runs on unattended</source>
      <translation>無人看管，繼續運轉</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>One shift</source>
      <translation>一班制</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Two shifts</source>
      <translation>兩班制</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Three shifts</source>
      <translation>三班制</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Whose hours</source>
      <translation>工作時間的適用對象</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Remove own hours</source>
      <translation>移除專屬工作時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>The break begins</source>
      <translation>休息開始</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>The break ends</source>
      <translation>休息結束</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>differs by machine</source>
      <translation>因機台而異</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>All other machines</source>
      <translation>其他所有機台</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>{name} (own hours)</source>
      <translation>{name} (專屬工作時間)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Remove {hours}</source>
      <translation>移除 {hours}</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Rows of the table Shifts that cannot be read are not shown: {count}.</source>
      <translation>「班次」(Shifts) 表格中有 {count} 列無法讀取，因此未顯示。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>A crew without hours of its own works whenever its machine does.</source>
      <translation>沒有專屬工作時間的人力，跟隨其機台的工作時間。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>These have hours of their own: {names}.</source>
      <translation>這些有專屬工作時間：{names}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Name the machines first.</source>
      <translation>請先輸入機台名稱。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Hours of</source>
      <translation>適用對象</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Add break</source>
      <translation>新增休息</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Every working day gets the break.</source>
      <translation>每個工作日都會加上這段休息。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Break</source>
      <translation>休息</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>At a break, work</source>
      <translation>遇到休息時，加工</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Mon-Fri</source>
      <translation>週一至週五</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Work from Monday to Friday.</source>
      <translation>週一到週五工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Every day</source>
      <translation>每天</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Work on all seven days.</source>
      <translation>一週七天都工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Nonstop</source>
      <translation>全天不停</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Work day and night, without a break.</source>
      <translation>日夜連續工作，沒有休息。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Click a day to make it a holiday for all, and again to take that back.</source>
      <translation>按一下日期可設為全廠假日，再按一下即可取消。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Change the working hours</source>
      <translation>變更工作時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>The break must end after it begins.</source>
      <translation>休息的結束時間必須晚於開始時間。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>There is no work at {hours} anyway.</source>
      <translation>{hours} 本來就不工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Change the holidays</source>
      <translation>變更假日</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Change what work does at breaks</source>
      <translation>變更休息時的加工方式</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>The plan now starts today. Type another Start above if you need to.</source>
      <translation>計畫現在從今天開始。如有需要，請在上方輸入其他開始時間。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/shift_rows.py"></location>
      <source>Some working time must remain. To stop a machine altogether, enter Downtime.</source>
      <translation>必須保留一些工作時間。若要讓機台完全停止，請填寫「停機」(Downtime)。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Mon</source>
      <translation>週一</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Tue</source>
      <translation>週二</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Wed</source>
      <translation>週三</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Thu</source>
      <translation>週四</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Fri</source>
      <translation>週五</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Sat</source>
      <translation>週六</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Sun</source>
      <translation>週日</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>“{text}” needs a start and an end, such as 06:00-14:00.</source>
      <translation>「{text}」需要開始與結束時間，例如 06:00-14:00。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>“{text}” ends when it begins.</source>
      <translation>「{text}」的結束時間與開始時間相同。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week_view.py"></location>
      <source>Drag over free time to add hours, or over working time to remove them.</source>
      <translation>在空白處拖曳可增加工作時間，在工作時間上拖曳則可移除。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week_view.py"></location>
      <source>No work</source>
      <translation>不工作</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week_view.py"></location>
      <source>Hours on {day}</source>
      <translation>{day}的工作時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week_view.py"></location>
      <source>Type hours such as 6-12, 12:30-22.</source>
      <translation>請輸入時段，例如 6-12, 12:30-22。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>The copied cells were not pasted.</source>
      <translation>未貼上複製的儲存格。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Paste these cells?</source>
      <translation>要貼上這些儲存格嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Add as &amp;machines</source>
      <translation>新增為機台(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Add as &amp;notes</source>
      <translation>新增為備註(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Are the new columns machines?</source>
      <translation>新的欄是機台嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>The table has no such columns yet: {names}.</source>
      <translation>表格中還沒有這些欄：{names}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Ask for &amp;each</source>
      <translation>逐欄詢問(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>A &amp;machine</source>
      <translation>機台(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>&amp;Notes</source>
      <translation>備註(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>What is the column “{name}”?</source>
      <translation>「{name}」這一欄是什麼？</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>The list does not have these columns: {names}.</source>
      <translation>清單中沒有這些欄：{names}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>The list has no names to match. Its rows would fill rows {first} to {last} of the table's {count}, beside the cells that are there now.</source>
      <translation>清單中沒有可對應的名稱。它的各列會填入表格的第 {first} 至 {last} 列 (共 {count} 列)，與現有的儲存格並列。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Its machines are in another order: {names}. The line takes this order only if the table is replaced.</source>
      <translation>它的機台順序不同：{names}。只有取代表格，產線才會改用這個順序。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>&amp;Replace the table</source>
      <translation>取代表格(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Replacing removes all that the table holds now.</source>
      <translation>取代會移除表格現有的所有內容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>&amp;Update by name</source>
      <translation>依名稱更新(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Updating changes the rows of the same name ({count}) and adds the others. Rows and columns that are not in the list stay as they are.</source>
      <translation>更新會修改同名的列 ({count} 列)，並新增其餘的列。清單中沒有的列與欄維持不變。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>&amp;Add below</source>
      <translation>新增在下方(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Replace the table's rows ({old}) with the pasted ones ({new})?</source>
      <translation>要以貼上的 {new} 列取代表格現有的 {old} 列嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/model.py"></location>
      <source>Edit a cell</source>
      <translation>編輯儲存格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/model.py"></location>
      <source>Each job's time on this machine. Double-click here to rename the machine.</source>
      <translation>各工件在這部機台上的加工時間。在這裡按兩下可重新命名機台。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/model.py"></location>
      <source>Your own notes, which do not affect the schedule.</source>
      <translation>您自己的備註，不影響排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Find</source>
      <translation>尋找</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Find in this table</source>
      <translation>在這個表格中尋找</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Fin&amp;d</source>
      <translation>尋找(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Add a row, a machine or a column.</source>
      <translation>新增列、機台或欄。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Back to the grid</source>
      <translation>返回矩陣</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Back to the week</source>
      <translation>返回週曆</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Add the column {name}</source>
      <translation>新增「{name}」欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>“{text}” is not in this table.</source>
      <translation>這個表格中沒有「{text}」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Never</source>
      <translation>不等待</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Jobs never wait between steps. If yours may, change it here.</source>
      <translation>工件在工序之間不等待。若您的工件可以等待，請在這裡變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Up to a time</source>
      <translation>限時等待</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Jobs may wait this long between steps, off the machines.</source>
      <translation>工件在工序之間最多可等待這麼久，等待時不佔用機台。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>On the machine</source>
      <translation>在機台上</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Jobs may wait between steps. A waiting job holds its machine.</source>
      <translation>工件可在工序之間等待，等待時仍佔用機台。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Freely</source>
      <translation>不限</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Jobs may wait between steps for any time, off the machines.</source>
      <translation>工件可在工序之間不限時等待，等待時不佔用機台。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Whether a job may wait between two steps, unless a step says otherwise.</source>
      <translation>工件可否在兩道工序之間等待 (工序另有規定者除外)。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>&amp;Waiting</source>
      <translation>等待(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Longest wait</source>
      <translation>最長等待</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>This is not a time.</source>
      <translation>這不是時間。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Change the waiting</source>
      <translation>變更等待規則</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>Working hours</source>
      <translation>工作時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>Tables and rules</source>
      <translation>表格與規則</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>none</source>
      <translation>無</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>Rules</source>
      <translation>規則</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>On the floor</source>
      <translation>現場</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>Columns of {table}</source>
      <translation>「{table}」的欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>{count:,} listed</source>
      <translation>{count:,} 項</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>one of each</source>
      <translation>各一部</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>{count:,} steps</source>
      <translation>{count:,} 道工序</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>1 step</source>
      <translation>1 道工序</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>nonstop</source>
      <translation>全天不停</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>varied</source>
      <translation>不一致</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Insert rows</source>
      <translation>插入列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Remove rows</source>
      <translation>刪除列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Move rows</source>
      <translation>移動列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Add a column</source>
      <translation>新增欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Remove columns</source>
      <translation>刪除欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Move columns</source>
      <translation>移動欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Change a column's use</source>
      <translation>變更欄的用途</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Rename column</source>
      <translation>重新命名欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>&amp;Name:</source>
      <translation>名稱(&amp;N)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Rename a column</source>
      <translation>重新命名欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Type a name.</source>
      <translation>請輸入名稱。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>This name is already in use.</source>
      <translation>這個名稱已在使用中。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Rename everywhere</source>
      <translation>全部重新命名</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Another column has this name.</source>
      <translation>已有其他欄使用這個名稱。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>This name has a meaning of its own in this table. Choose another.</source>
      <translation>這個名稱在此表格中有特定的意義。請改用其他名稱。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Tables</source>
      <translation>表格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Clear this table</source>
      <translation>清空這個表格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>&amp;Add</source>
      <translation>新增(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Clear a table</source>
      <translation>清空表格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Column: {name}</source>
      <translation>欄：{name}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;New…</source>
      <translation>新增(&amp;N)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Open…</source>
      <translation>開啟(&amp;O)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Paste as a ne&amp;w plan</source>
      <translation>貼上為新計畫(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Re&amp;load</source>
      <translation>重新載入(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Reload with a pre&amp;view…</source>
      <translation>預覽後重新載入(&amp;V)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Update orders…</source>
      <translation>更新訂單(&amp;U)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Take the jobs from a new order list, and keep the rules.</source>
      <translation>從新的訂單清單取得工件，並保留規則。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Save</source>
      <translation>儲存(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Save &amp;as…</source>
      <translation>另存新檔(&amp;A)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Blank &amp;template…</source>
      <translation>空白範本(&amp;T)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Import schedule…</source>
      <translation>匯入排程(&amp;I)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Export schedule…</source>
      <translation>匯出排程(&amp;E)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Export c&amp;hange list…</source>
      <translation>匯出變更清單(&amp;H)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Mark as given to the floor</source>
      <translation>標記為已下達現場(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Later change lists compare with this schedule. Printing or exporting does it too.</source>
      <translation>之後的變更清單會與這份排程比較。列印或匯出時也會自動標記。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/destination.py"></location>
      <source>Writing “{name}”…</source>
      <translation>正在寫入「{name}」…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/destination.py"></location>
      <source>“{name}” was not written.</source>
      <translation>未寫入「{name}」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/destination.py"></location>
      <source>“{name}” is left as it is.</source>
      <translation>「{name}」保持原樣。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/destination.py"></location>
      <source>&amp;Retry</source>
      <translation>重試(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>There is no schedule to export.</source>
      <translation>沒有可匯出的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>{name} schedule</source>
      <translation>{name} 排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Export the schedule</source>
      <translation>匯出排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>There is no change list to export.</source>
      <translation>沒有可匯出的變更清單。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>The floor has had no other schedule. Print or export this one for it.</source>
      <translation>現場還沒有收到過其他排程。請列印或匯出這份排程給現場。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>{name} changes</source>
      <translation>{name} 變更清單</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Export the change list</source>
      <translation>匯出變更清單</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>There is no schedule to give to the floor.</source>
      <translation>沒有可下達現場的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Blank template</source>
      <translation>空白範本</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>{name} template</source>
      <translation>{name}範本</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Save the template as</source>
      <translation>另存範本</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Press Solve to make one.</source>
      <translation>請按「求解」產生排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>The plan has changed since this schedule was made. Solve it again.</source>
      <translation>這份排程產生之後，計畫已有變更。請重新求解。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>This schedule breaks the plan's rules. Press Solve to make one that does not.</source>
      <translation>這份排程違反計畫的規則。請按「求解」產生符合規則的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>That is the plan's own file. Choose another name.</source>
      <translation>那是計畫本身的檔案。請改用其他名稱。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>New plan</source>
      <translation>新計畫</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>Open a plan, a table of job times, or orders and routes</source>
      <translation>開啟計畫、工件加工時間表，或訂單與途程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>“{name}” cannot be found.</source>
      <translation>找不到「{name}」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>It may have been moved, or its drive may not be connected: {path}</source>
      <translation>檔案可能已移動，或磁碟機尚未連線：{path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>&amp;Remove from the list</source>
      <translation>從清單中移除(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>Reload “{name}”?</source>
      <translation>要重新載入「{name}」嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>The changes and schedules that you have not saved will be lost.</source>
      <translation>尚未儲存的變更與排程將會遺失。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>&amp;Reload</source>
      <translation>重新載入(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>There is nothing to paste.</source>
      <translation>沒有可貼上的內容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>Select the table in Excel, with its headings, and copy it first.</source>
      <translation>請先在 Excel 中選取表格 (含標題) 並複製。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/recovery.py"></location>
      <source>No recovery copy could be written. Save your work soon.</source>
      <translation>無法寫入復原檔。請盡快儲存您的工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>Recover your unsaved work on “{name}”?</source>
      <translation>要復原「{name}」尚未儲存的工作嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>schedgui ended before it was saved. A copy was kept at {time}.</source>
      <translation>schedgui 在儲存之前就結束了。{time} 時保留了一份副本。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>&amp;Recover</source>
      <translation>復原(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>&amp;Discard</source>
      <translation>捨棄(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>Ask next time</source>
      <translation>下次再問</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>Recovered schedule</source>
      <translation>復原的排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>“{name}” has been changed by another program.</source>
      <translation>「{name}」已被其他程式變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saving over it would lose those changes.</source>
      <translation>覆寫會使那些變更遺失。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Save &amp;over it</source>
      <translation>覆寫(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Your changes will be lost if you don't save them.</source>
      <translation>若不儲存，您的變更將會遺失。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>A search is running. Save stops it and keeps its best schedule.</source>
      <translation>搜尋仍在進行。按「儲存」會停止搜尋，並保留目前最佳的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saving keeps what the floor got, for the next change list.</source>
      <translation>儲存後會保留已下達現場的排程，供下次的變更清單比較。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>The new schedule will be lost if you don't save it.</source>
      <translation>若不儲存，新的排程將會遺失。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Save “{name}” first?</source>
      <translation>要先儲存「{name}」嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Do&amp;n't save</source>
      <translation>不要儲存(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Save the plan as</source>
      <translation>另存計畫</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saved the plan and its out-of-date schedule as {path}</source>
      <translation>已將計畫及其已過時的排程儲存為 {path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saved the plan and its schedule as {path}</source>
      <translation>已將計畫與排程儲存為 {path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saved the plan, without a schedule, as {path}</source>
      <translation>已將計畫 (不含排程) 儲存為 {path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saving over it could lose its layout, formulas or other sheets. Save the plan under another name.</source>
      <translation>覆寫可能會失去它的版面、公式或其他工作表。請用其他名稱儲存計畫。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Checking the schedule…</source>
      <translation>正在檢查排程…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>The file's schedule cannot be shown.</source>
      <translation>無法顯示檔案中的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Correct the plan first, so that the schedule can be checked against it.</source>
      <translation>請先修正計畫，才能依計畫檢查排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Import a schedule</source>
      <translation>匯入排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Reading “{name}”…</source>
      <translation>正在讀取「{name}」…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>“{name}” cannot be read as a schedule of this plan.</source>
      <translation>無法將「{name}」讀成這個計畫的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>&amp;Open it by itself</source>
      <translation>單獨開啟(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Is this what the schedule means?</source>
      <translation>排程的意思是這樣嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>&amp;Import</source>
      <translation>匯入(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Imported: {name}</source>
      <translation>匯入：{name}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Update orders from “{name}”</source>
      <translation>從「{name}」更新訂單</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>&amp;Move the Start to</source>
      <translation>將開始時間移到(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Give the plan a &amp;Start</source>
      <translation>為計畫設定開始時間(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>&amp;Plan listed jobs again if they should be over by then</source>
      <translation>清單中屆時應已完工的工件，仍重新排入(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>&amp;Update</source>
      <translation>更新(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>The plan keeps its own: {names}.</source>
      <translation>計畫保留原有的：{names}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Comparing the orders…</source>
      <translation>正在比較訂單…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Until then, what is not reported is taken to go as planned.</source>
      <translation>在那之前，未回報的工作都視為依計畫進行。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>It is now {time}.</source>
      <translation>目前為 {time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Details</source>
      <translation>詳細資料</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>After the update, these cells must be corrected:</source>
      <translation>更新後，必須修正這些儲存格：</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Update orders from a file</source>
      <translation>從檔案更新訂單</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Take the orders of “{name}” into this plan?</source>
      <translation>要將「{name}」的訂單更新到這個計畫嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Updating keeps what the file lacks: {names}. A new plan begins without them.</source>
      <translation>更新會保留檔案中沒有的內容：{names}。新計畫則不含這些內容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>&amp;Update orders</source>
      <translation>更新訂單(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Open as a &amp;new plan</source>
      <translation>開啟為新計畫(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Update orders</source>
      <translation>更新訂單</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Updated from “{name}”.</source>
      <translation>已從「{name}」更新。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/canvas.py"></location>
      <source>Gantt chart</source>
      <translation>甘特圖</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>A row for each &amp;job</source>
      <translation>每個工件一列(&amp;J)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Fold closed &amp;time</source>
      <translation>摺疊非工作時間(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Leave out the nights, weekends and holidays when nothing runs.</source>
      <translation>略去沒有任何加工的夜間、週末與假日。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>&amp;Names on bars</source>
      <translation>在長條上顯示名稱(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Watch the &amp;best schedule so far</source>
      <translation>觀看目前最佳的排程(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>&amp;Keep the convergence plot after a search</source>
      <translation>搜尋後保留收斂曲線(&amp;K)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>&amp;Colour by</source>
      <translation>著色依據(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Rows</source>
      <translation>列的內容</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>By machine</source>
      <translation>依機台</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>By job</source>
      <translation>依工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Schedule to watch during a search</source>
      <translation>搜尋時要觀看的排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Watch current</source>
      <translation>觀看現行解</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Watch best</source>
      <translation>觀看最佳解</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Colour by</source>
      <translation>著色依據</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>“{name}”</source>
      <translation>「{name}」</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Colour by {column}</source>
      <translation>依{column}著色</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Zoom &amp;in</source>
      <translation>放大(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Zoom &amp;out</source>
      <translation>縮小(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>&amp;Fit the whole schedule</source>
      <translation>顯示整份排程(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show the whole schedule.</source>
      <translation>顯示整份排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show one &amp;shift</source>
      <translation>顯示一個班次(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Shift</source>
      <translation>班</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show one &amp;day</source>
      <translation>顯示一天(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Day</source>
      <translation>日</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show one &amp;week</source>
      <translation>顯示一週(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Week</source>
      <translation>週</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show &amp;earlier</source>
      <translation>顯示較早時段(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show &amp;later</source>
      <translation>顯示較晚時段(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/convergence.py"></location>
      <source>Convergence of the search</source>
      <translation>搜尋的收斂情形</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/convergence.py"></location>
      <source>Current</source>
      <translation>現行解</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/convergence.py"></location>
      <source>Best</source>
      <translation>最佳解</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/convergence.py"></location>
      <source>Lower bound</source>
      <translation>下界</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/convergence.py"></location>
      <source>Lower bound {value}</source>
      <translation>下界 {value}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/convergence.py"></location>
      <source>{seconds:g} s</source>
      <translation>{seconds:g} 秒</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{job} on {machine}</source>
      <translation>{job} 在 {machine} 上</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{start} to {end} ({duration})</source>
      <translation>{start} 至 {end} ({duration})</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Paused for {time}</source>
      <translation>暫停 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Stays on the machine for {time}, until {until}</source>
      <translation>在機台上停留 {time}，直到 {until}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Needs {crews}</source>
      <translation>需要 {crews}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Released at {release}, finished at {finish}</source>
      <translation>{release} 投料，{finish} 完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>After a changeover of {time}</source>
      <translation>先換線 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Then {time} of transport</source>
      <translation>之後運輸 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Pinned to {time}</source>
      <translation>固定在 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{heading}: {text}</source>
      <translation>{heading}：{text}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Downtime from {start} to {end}</source>
      <translation>{start} 至 {end} 停機</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Folded: nothing runs from {start} to {end}</source>
      <translation>已摺疊：{start} 至 {end} 沒有任何加工</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Frozen until {time}</source>
      <translation>凍結至 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Not working from {start} to {end}</source>
      <translation>{start} 至 {end} 不工作</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Hit by a breakdown. Mark it as finished or scrapped when you know.</source>
      <translation>受故障影響。確認狀況後，請標記為已完工或已報廢。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Fixed: replanning does not move it</source>
      <translation>已確定：重排不會移動它</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Started</source>
      <translation>已開始</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Finished</source>
      <translation>已完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Waits {time} before {machine}</source>
      <translation>進入 {machine} 之前等待 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Waits {time} before {machine}, of at most {longest}</source>
      <translation>進入 {machine} 之前等待 {time}，上限為 {longest}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Changeover of {time} for {job}. Begin it by {begin}.</source>
      <translation>為 {job} 換線 {time}。最晚須在 {begin} 開始。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{crew}: {load} of {count} in use</source>
      <translation>{crew}：使用中 {load}，共 {count}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{name} is due {due}: in doubt</source>
      <translation>{name} 的交期為 {due}：待確認</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{name} is due {due}: on time</source>
      <translation>{name} 的交期為 {due}：準時</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{name} is due {due}: {lateness} late</source>
      <translation>{name} 的交期為 {due}：延遲 {lateness}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>by the end of {day}</source>
      <translation>{day} 當天結束前</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>at {time}</source>
      <translation>{time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Breaks a rule</source>
      <translation>違反規則</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Hit by a breakdown</source>
      <translation>受故障影響</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Replanned from here</source>
      <translation>從這裡起重排</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Frozen period</source>
      <translation>凍結期</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Stays on the machine</source>
      <translation>停留在機台上</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Whole crew in use</source>
      <translation>人力全數使用中</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Folded time</source>
      <translation>摺疊的時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/ticks.py"></location>
      <source>dddd d MMMM</source>
      <translation>M月d日 dddd</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/ticks.py"></location>
      <source>ddd d MMM</source>
      <translation>M/d ddd</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/ticks.py"></location>
      <source>ddd d</source>
      <translation>d日 ddd</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/ticks.py"></location>
      <source>MMMM yyyy</source>
      <translation>yyyy年M月</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/ticks.py"></location>
      <source>MMM yyyy</source>
      <translation>yyyy/M</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/times.py"></location>
      <source>{day} {time}</source>
      <translation>{day} {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/times.py"></location>
      <source>{start} to {end}</source>
      <translation>{start} 至 {end}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/times.py"></location>
      <source>{day} {year}, {start} to {end}</source>
      <translation>{year} 年 {day} {start} 至 {end}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/view.py"></location>
      <source>Up and Down select a job, Left and Right scroll, and Escape clears the selection.</source>
      <translation>上下鍵選取工件，左右鍵捲動，Esc 鍵取消選取。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Jobs or orders</source>
      <translation>工件或訂單</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Routes, or operations</source>
      <translation>途程或作業</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Nothing to read</source>
      <translation>不需讀取</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Use se&amp;lection</source>
      <translation>使用選取範圍(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Sheet</source>
      <translation>工作表(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>This sheet holds</source>
      <translation>這個工作表的內容</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>A row for each job</source>
      <translation>每個工件一列</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>A column for each job</source>
      <translation>每個工件一欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>A row for each operation</source>
      <translation>每項作業一列</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>L&amp;ayout</source>
      <translation>排列方式(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Header</source>
      <translation>標題列(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Has headings</source>
      <translation>有標題</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>None</source>
      <translation>無</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Time &amp;unit</source>
      <translation>時間單位(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Optional: 2026-12-21 06:00</source>
      <translation>選填：2026-12-21 06:00</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>S&amp;tart</source>
      <translation>開始時間(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>H&amp;idden cells</source>
      <translation>隱藏的儲存格(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Read</source>
      <translation>讀取</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Leave out</source>
      <translation>略過</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Point: 1.250 is 1¼</source>
      <translation>句點：1.250 是 1¼</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Comma: 1,250 is 1¼</source>
      <translation>逗號：1,250 是 1¼</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Decimal mark</source>
      <translation>小數點符號(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>1 February</source>
      <translation>2 月 1 日</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>2 January</source>
      <translation>1 月 2 日</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>01/02 &amp;means</source>
      <translation>01/02 表示(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>2 hours 30 minutes</source>
      <translation>2 小時 30 分</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>2 minutes 30 seconds</source>
      <translation>2 分 30 秒</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>2:&amp;30 means</source>
      <translation>2:30 表示(&amp;3)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>As in the sheet</source>
      <translation>與工作表相同</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>By their numbers</source>
      <translation>依編號</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Order o&amp;f machines</source>
      <translation>機台順序(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Encoding</source>
      <translation>編碼(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Range</source>
      <translation>範圍</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Range</source>
      <translation>範圍(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/findings_list.py"></location>
      <source>Faults and assumptions</source>
      <translation>錯誤與假設</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/findings_list.py"></location>
      <source>Not listed: {count:,} more</source>
      <translation>另有 {count:,} 項未列出</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/importer.py"></location>
      <source>Pasted cells</source>
      <translation>貼上的儲存格</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/importer.py"></location>
      <source>Opening</source>
      <translation>正在開啟</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/importer.py"></location>
      <source>“{name}” cannot be opened.</source>
      <translation>無法開啟「{name}」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/importer.py"></location>
      <source>Add a file with routes</source>
      <translation>加入途程檔</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Open “{name}”</source>
      <translation>開啟「{name}」</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Remem&amp;ber this for files with the same headings</source>
      <translation>對標題相同的檔案沿用這些選擇(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>&amp;Open</source>
      <translation>開啟(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Detect a&amp;gain</source>
      <translation>重新偵測(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Add a file with routes…</source>
      <translation>加入途程檔…</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>What each &amp;column holds</source>
      <translation>各欄的內容(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Fault</source>
      <translation>錯誤</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Reading…</source>
      <translation>正在讀取…</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>The sheet cannot be read with these choices.</source>
      <translation>無法依這些選擇讀取工作表。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Job names</source>
      <translation>工件名稱</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>A machine's times</source>
      <translation>機台的加工時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>A machine's times per piece</source>
      <translation>機台的單件工時</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>A machine's pieces an hour</source>
      <translation>機台的每小時產量</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Step number</source>
      <translation>工序編號</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Rate, in pieces an hour</source>
      <translation>每小時產量 (件)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Quantity, for times per piece</source>
      <translation>數量 (搭配單件工時)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Note, shown on lists</source>
      <translation>備註，顯示於清單</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Ignore</source>
      <translation>忽略</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_tabs.py"></location>
      <source>Sheets</source>
      <translation>工作表</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_tabs.py"></location>
      <source>not read</source>
      <translation>未讀取</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Header</source>
      <translation>標題列</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Names</source>
      <translation>名稱</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Times</source>
      <translation>加工時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Other columns</source>
      <translation>其他欄</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Ignored</source>
      <translation>已忽略</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>The sheet</source>
      <translation>工作表</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>The routes cannot be read yet. Say on the right what each column holds.</source>
      <translation>還無法讀取途程。請在右側指定各欄的內容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>The table cannot be opened as it is. The reason is below.</source>
      <translation>表格目前無法開啟，原因如下。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>No table was found. If there is one, choose its sheet, range and columns.</source>
      <translation>找不到表格。若確實有表格，請選擇它的工作表、範圍與欄。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Some orders have no route. Correct them, or leave them out below.</source>
      <translation>有些訂單沒有途程。請修正，或在下方將它們略過。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Faults: {count:,}.</source>
      <translation>錯誤：{count:,} 項。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Click one below and type its correction. Your file itself is not changed.</source>
      <translation>請點選下方的項目並輸入正確的內容。您的檔案本身不會變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Check what was assumed below, and correct it on the right.</source>
      <translation>請檢查下方的假設，並在右側修正。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Everything is clear.</source>
      <translation>一切都很明確。</translation>
    </message>
    <message>
      <location filename="../../schedgui/language.py"></location>
      <source>The Chinese translation was written by an AI model.</source>
      <translation>中文介面由 AI 模型翻譯。</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/page.py"></location>
      <source>Page of the manual</source>
      <translation>手冊頁面</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>schedgui manual</source>
      <translation>schedgui 使用手冊 (英文)</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>Find in this page</source>
      <translation>在這一頁中尋找</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>Back</source>
      <translation>上一頁</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>Forward</source>
      <translation>下一頁</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>Contents</source>
      <translation>目錄</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Total time: {time}.</source>
      <translation>最大完工時間：{time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Finish: {time}.</source>
      <translation>完工：{time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Late orders: {late:,} of {count:,}.</source>
      <translation>延遲訂單：{count:,} 張中有 {late:,} 張。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Hit by a breakdown: {jobs}</source>
      <translation>受故障影響：{jobs}</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Printed {time}. {outcome}</source>
      <translation>列印於 {time}。{outcome}</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Page {number:,} of {count:,}</source>
      <translation>第 {number:,} 頁，共 {count:,} 頁</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Compared with the schedule given out at {time}</source>
      <translation>與 {time} 下達的排程比較</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Change list</source>
      <translation>變更清單</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Release list</source>
      <translation>投料清單</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Work list: {machine}</source>
      <translation>派工單：{machine}</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>{title} ({number} of {count})</source>
      <translation>{title} ({number}/{count})</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>&amp;Print…</source>
      <translation>列印(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Save as PD&amp;F…</source>
      <translation>另存為 PDF(&amp;F)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Save the &amp;chart as a picture…</source>
      <translation>將圖表另存為圖片(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>&amp;Print the change list…</source>
      <translation>列印變更清單(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>There is no schedule to print.</source>
      <translation>沒有可列印的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>There is no change list to print.</source>
      <translation>沒有可列印的變更清單。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Nothing has changed for the floor.</source>
      <translation>現場的排程沒有任何變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Save as PDF</source>
      <translation>另存為 PDF</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>There is no chart to save.</source>
      <translation>沒有可儲存的圖表。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>{name} chart</source>
      <translation>{name} 圖表</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Save the chart as a picture</source>
      <translation>將圖表另存為圖片</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Print the schedule</source>
      <translation>列印排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>&amp;Save as PDF…</source>
      <translation>另存為 PDF(&amp;S)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>The period must end after it begins.</source>
      <translation>期間的結束時間必須晚於開始時間。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Tick what you want to print.</source>
      <translation>請勾選要列印的內容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>{count:,} pages. A shorter period or fewer parts make fewer.</source>
      <translation>共 {count:,} 頁。縮短期間或減少內容可減少頁數。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>There is nothing to print in this period.</source>
      <translation>這段期間沒有可列印的內容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>The schedule was not printed.</source>
      <translation>排程未列印。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>This computer has no printer. Add one, or save a PDF.</source>
      <translation>這部電腦沒有印表機。請新增印表機，或另存為 PDF。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>That makes {count:,} pages.</source>
      <translation>這樣共有 {count:,} 頁。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Choose a shorter period, or fewer parts, to get fewer.</source>
      <translation>縮短期間或減少內容，可減少頁數。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>&amp;Change my choices</source>
      <translation>變更選擇(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Make &amp;all the pages</source>
      <translation>產生所有頁面(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Making the pages…</source>
      <translation>正在產生頁面…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Another period</source>
      <translation>其他期間</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Cha&amp;nge list</source>
      <translation>變更清單(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Gantt chart</source>
      <translation>甘特圖(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Release &amp;list</source>
      <translation>投料清單(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Work list for each machine</source>
      <translation>各機台的派工單(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Work list for each machine and crew</source>
      <translation>各機台與人力的派工單(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>All machines and crews</source>
      <translation>所有機台與人力</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Landscape</source>
      <translation>橫向</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Portrait</source>
      <translation>直向</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Perio&amp;d:</source>
      <translation>期間(&amp;D)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;From:</source>
      <translation>從(&amp;F)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Un&amp;til:</source>
      <translation>到(&amp;T)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Rows:</source>
      <translation>列(&amp;R)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Time &amp;on a page:</source>
      <translation>每頁的時間(&amp;O)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Machine:</source>
      <translation>機台(&amp;M)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>P&amp;aper:</source>
      <translation>紙張(&amp;A)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Or&amp;ientation:</source>
      <translation>方向(&amp;I)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>As much as is legible</source>
      <translation>在看得清楚的前提下盡量多</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>The whole period</source>
      <translation>整段期間</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>{count} days</source>
      <translation>{count} 天</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/names.py"></location>
      <source>{job} ({order})</source>
      <translation>{job} ({order})</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/output.py"></location>
      <source>The last page is page {count:,}.</source>
      <translation>最後一頁是第 {count:,} 頁。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/output.py"></location>
      <source>The printer could not be started. Check it, or choose another.</source>
      <translation>無法啟動印表機。請檢查印表機，或改用另一部。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/output.py"></location>
      <source>The printer stopped after page {count:,}.</source>
      <translation>印表機在第 {count:,} 頁之後停止了。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/periods.py"></location>
      <source>The whole schedule</source>
      <translation>整份排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/periods.py"></location>
      <source>From the last replanning</source>
      <translation>從上次重排起</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/periods.py"></location>
      <source>As zoomed in the chart</source>
      <translation>圖表目前顯示的範圍</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>Previous page</source>
      <translation>上一頁</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>Next page</source>
      <translation>下一頁</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>Pag&amp;e:</source>
      <translation>頁碼(&amp;E)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>of {count:,}</source>
      <translation>共 {count:,} 頁</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>Preview of the page</source>
      <translation>頁面預覽</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/table.py"></location>
      <source>No room for: {headings}</source>
      <translation>空間不足，未列出：{headings}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/dragging.py"></location>
      <source>Enter pins it there, and Escape leaves it where it was.</source>
      <translation>按 Enter 鍵固定在這裡，按 Esc 鍵留在原處。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/ghost.py"></location>
      <source>There is no other time at which this job can run.</source>
      <translation>這個工件沒有其他可加工的時間。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/ghost.py"></location>
      <source>The nearest time for {job} is {time}.</source>
      <translation>{job} 最接近的可行時間是 {time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/ghost.py"></location>
      <source>Release {job} at {time}.</source>
      <translation>於 {time} 將 {job} 投料。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/ghost.py"></location>
      <source>{conflict} Other jobs will make room.</source>
      <translation>{conflict}其他工件會讓出位置。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>A &amp;breakdown</source>
      <translation>機台故障(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>Everything</source>
      <translation>全部</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>&amp;Down for:</source>
      <translation>停機時間(&amp;D)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>{machine} down {length}</source>
      <translation>{machine} 停機 {length}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>A r&amp;ush job</source>
      <translation>急件(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>The rush job</source>
      <translation>急件</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>A new order</source>
      <translation>新訂單</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>&amp;Goes first</source>
      <translation>最優先(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>Meets &amp;its date</source>
      <translation>趕上交期即可(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>Rush job {job}</source>
      <translation>急件 {job}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It started</source>
      <translation>已開始</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It finished, or will finish</source>
      <translation>已完工，或預計完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It was scrapped</source>
      <translation>已報廢</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It has not started, or starts over</source>
      <translation>未開始，或從頭重做</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{job} started at {time}</source>
      <translation>{job} 於 {time} 開始</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{job} finished at {time}</source>
      <translation>{job} 於 {time} 完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{job} scrapped</source>
      <translation>{job} 已報廢</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{job} not started</source>
      <translation>{job} 未開始</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>What became of {job}?</source>
      <translation>{job} 的狀況如何？</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>&amp;Record</source>
      <translation>記錄(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>&amp;What happened:</source>
      <translation>實際狀況(&amp;W)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>&amp;Step:</source>
      <translation>工序(&amp;S)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>&amp;At:</source>
      <translation>時間(&amp;A)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It is &amp;now:</source>
      <translation>現在是(&amp;N)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{amount} later than planned</source>
      <translation>比計畫晚 {amount}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{amount} earlier than planned</source>
      <translation>比計畫早 {amount}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>The jobs behind it have not started yet: {jobs}</source>
      <translation>排在後面的工件還未開始：{jobs}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>Checking…</source>
      <translation>正在檢查…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Move as little as possible</source>
      <translation>盡量少移動</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Keep the order</source>
      <translation>維持原順序</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Seek only the goal</source>
      <translation>只追求目標</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Use this</source>
      <translation>採用此方案</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Jobs moved:</source>
      <translation>移動的工件：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Late orders:</source>
      <translation>延遲訂單：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Finish:</source>
      <translation>完工：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>The worst is {amount} late.</source>
      <translation>最多延遲 {amount}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Mark as &amp;started…</source>
      <translation>標記為已開始(&amp;S)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Mark as &amp;finished…</source>
      <translation>標記為已完工(&amp;F)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Mark as s&amp;crapped…</source>
      <translation>標記為已報廢(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Say what became of it…</source>
      <translation>回報狀況…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Record a break&amp;down…</source>
      <translation>記錄故障(&amp;D)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Read pro&amp;gress from a file…</source>
      <translation>從檔案讀取進度(&amp;G)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>&amp;Replan from now…</source>
      <translation>從現在起重排(&amp;R)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Let running jobs go on</source>
      <translation>讓進行中的工件繼續</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Say what has happened, and choose how to go on.</source>
      <translation>回報現場狀況，再選擇接下來的做法。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Read progress from a file</source>
      <translation>從檔案讀取進度</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>“{name}” cannot be read as progress.</source>
      <translation>無法將「{name}」讀成進度。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Is this what the file means?</source>
      <translation>檔案的意思是這樣嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Progress from {name}</source>
      <translation>來自 {name} 的進度</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>“{name}” reports nothing new.</source>
      <translation>「{name}」沒有新的進度。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Some rows of Progress need correcting.</source>
      <translation>「進度」(Progress) 表格中有幾列需要修正。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/release_dialog.py"></location>
      <source>Release {job}</source>
      <translation>將 {job} 投料</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/release_dialog.py"></location>
      <source>&amp;Pin</source>
      <translation>固定(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/release_dialog.py"></location>
      <source>&amp;Release at:</source>
      <translation>投料時間(&amp;R)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>fewest moves</source>
      <translation>移動最少</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>same order</source>
      <translation>順序不變</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>best for the goal</source>
      <translation>目標最佳</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Replan from now</source>
      <translation>從現在起重排</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Jobs that are to start within this time stay, if they can.</source>
      <translation>預定在這段時間內開始的工件，盡可能維持不動。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Fro&amp;zen for:</source>
      <translation>凍結期(&amp;Z)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Now is before the last replanning, at {time}.</source>
      <translation>現在時間早於上次重排的時間 {time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Replanning…</source>
      <translation>正在重排…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Seeking the goal…</source>
      <translation>正在依目標搜尋…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Jobs begun by then: {count:,} of {all:,}.</source>
      <translation>屆時已開工的工件：{all:,} 個中有 {count:,} 個。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Replanned at {time}</source>
      <translation>於 {time} 重排</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>P&amp;in job</source>
      <translation>固定工件(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>&amp;Unpin job</source>
      <translation>取消固定工件(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Unpin &amp;all jobs</source>
      <translation>取消固定所有工件(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Mo&amp;ve job earlier</source>
      <translation>將工件提前(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Move &amp;job later</source>
      <translation>將工件延後(&amp;J)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Release jo&amp;b at…</source>
      <translation>指定投料時間(&amp;B)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>&amp;Optimise the rest</source>
      <translation>最佳化其餘工件(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Search again. Pinned jobs stay where they are.</source>
      <translation>重新搜尋。已固定的工件維持不動。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Solve does not keep the period that was frozen until {time}, and has changed jobs in it: {count:,}. To keep it, choose “{run}” under Results &gt; Runs, and use Replan.</source>
      <translation>求解不會保留到 {time} 為止的凍結期，已變更其中 {count:,} 個工件。若要保留，請在「結果 &gt; 求解記錄」中選擇「{run}」，再使用「重排」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>{job} was not moved, as the jobs in its way fit nowhere else. Unpin some jobs first.</source>
      <translation>{job} 未移動，因為擋住它的工件沒有其他位置可排。請先取消固定部分工件。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Pin {job}</source>
      <translation>固定 {job}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Unpin {job}</source>
      <translation>取消固定 {job}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Unpin all jobs</source>
      <translation>取消固定所有工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Optimise the rest</source>
      <translation>最佳化其餘工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Changes</source>
      <translation>變更</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Nothing has changed</source>
      <translation>沒有任何變更</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Changes ({count:,})</source>
      <translation>變更 ({count:,})</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Compared with the previous schedule.</source>
      <translation>與上一份排程比較。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Compared with the schedule that the floor got at {time}.</source>
      <translation>與 {time} 下達現場的排程比較。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>The floor got this schedule at {time}.</source>
      <translation>這份排程已於 {time} 下達現場。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>The floor got this schedule at {time}, with these changes.</source>
      <translation>這份排程已於 {time} 下達現場，含以下變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>With changeovers and stays</source>
      <translation>含換線與停留</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Runs</source>
      <translation>求解記錄</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Each run will be listed here</source>
      <translation>每次求解都會列在這裡</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Export…</source>
      <translation>匯出…</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Go back to its plan</source>
      <translation>回到當時的計畫</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Put the tables back as they were for this run. You can undo that.</source>
      <translation>將表格還原成這次求解時的內容。此動作可以復原。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Go back to an earlier plan</source>
      <translation>回到先前的計畫</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>For an earlier plan</source>
      <translation>屬於先前的計畫</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Breaks rules</source>
      <translation>違反規則</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Proven best</source>
      <translation>已證明最佳</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Run</source>
      <translation>記錄</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Value</source>
      <translation>目標值</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Measure</source>
      <translation>衡量指標</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Remark</source>
      <translation>說明</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Seconds</source>
      <translation>秒數</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/table.py"></location>
      <source>No schedule yet</source>
      <translation>還沒有排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Results</source>
      <translation>結果</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Releases</source>
      <translation>投料順序</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Deliveries</source>
      <translation>交貨</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Deliveries ({count:,} late)</source>
      <translation>交貨 ({count:,} 項延遲)</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Changeovers ({count:,})</source>
      <translation>換線 ({count:,})</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>This schedule needs no changeover</source>
      <translation>這份排程不需要換線</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Violations</source>
      <translation>違規</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Violations ({count:,})</source>
      <translation>違規 ({count:,})</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Runs ({count:,})</source>
      <translation>求解記錄 ({count:,})</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Out of date</source>
      <translation>已過時</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/alerts.py"></location>
      <source>Preparing the solvers for this computer. This is needed only once, and you can work meanwhile.</source>
      <translation>正在為這部電腦準備求解器。只需進行一次，您可以繼續工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Compare methods</source>
      <translation>比較方法</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Results of the methods</source>
      <translation>各方法的結果</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Tick the methods, and press Compare</source>
      <translation>請勾選方法，再按「比較」</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>C&amp;ompare</source>
      <translation>比較(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>&amp;Stop</source>
      <translation>停止(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Methods to compare</source>
      <translation>要比較的方法</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>&amp;Time for each method:</source>
      <translation>每個方法的時間(&amp;T)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Each result joins this plan's runs. Choose a row to show it in the chart.</source>
      <translation>每個結果都會加入這個計畫的求解記錄。選取一列即可顯示在圖表中。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Searching…</source>
      <translation>搜尋中…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>No schedule</source>
      <translation>沒有排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>{method}: {message}</source>
      <translation>{method}：{message}</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Not run</source>
      <translation>未執行</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>best</source>
      <translation>最佳</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>{amount} ({share:.1%})</source>
      <translation>{amount} ({share:.1%})</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Method</source>
      <translation>方法</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Curve</source>
      <translation>曲線</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Behind</source>
      <translation>落後</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Iterations</source>
      <translation>迭代次數</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>&amp;Continue from the shown schedule</source>
      <translation>從顯示的排程繼續(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>&amp;Method:</source>
      <translation>方法(&amp;M)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>The method is now {chosen}, because {method} cannot solve this plan. {reason}</source>
      <translation>{method} 無法求解這個計畫，所以已改用 {chosen}。{reason}</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>This method always starts afresh.</source>
      <translation>這個方法一律從頭開始。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>No schedule of these jobs and machines is shown.</source>
      <translation>目前沒有顯示這些工件與機台的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>Start the search from the shown schedule, even one that breaks rules.</source>
      <translation>從顯示的排程開始搜尋，即使它違反規則。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/goal.py"></location>
      <source>Change the goal</source>
      <translation>變更目標</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Progress of the search</source>
      <translation>搜尋進度</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Watch the search</source>
      <translation>觀看搜尋過程</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Choose a speed and press Solve, or go on one Step at a time.</source>
      <translation>選擇速度後按「求解」，或按「單步」逐步進行。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Stopping…</source>
      <translation>正在停止…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Getting the search ready…</source>
      <translation>正在準備搜尋…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Looking for a first schedule…</source>
      <translation>正在尋找第一份排程…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>{measure}: {value} so far.</source>
      <translation>{measure}：目前為 {value}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Paused at iteration {count:,}. Its schedule: {value}.</source>
      <translation>已暫停於第 {count:,} 次迭代。其排程：{value}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Iteration {count:,}, {seconds:.1f} s.</source>
      <translation>第 {count:,} 次迭代，{seconds:.1f} 秒。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/method_list.py"></location>
      <source>A greyed method cannot solve this plan. {reasons}</source>
      <translation>灰色的方法無法求解這個計畫。{reasons}</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/naming.py"></location>
      <source>{method}: {differences}</source>
      <translation>{method}：{differences}</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>&amp;Full speed</source>
      <translation>全速(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>S&amp;low</source>
      <translation>慢速(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>&amp;Pause</source>
      <translation>暫停(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>St&amp;ep</source>
      <translation>單步(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Search at full speed, and draw the newest iteration.</source>
      <translation>全速搜尋，並畫出最新的迭代。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Draw every iteration, slowly.</source>
      <translation>慢慢畫出每一次迭代。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Hold the search. Its clock stops too.</source>
      <translation>暫停搜尋，計時也會暫停。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Go on by one iteration, or begin a search and hold it (F7).</source>
      <translation>前進一次迭代，或開始搜尋並暫停 (F7)。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Fast</source>
      <translation>快速</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Watch:</source>
      <translation>觀看：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>&amp;Solve</source>
      <translation>求解(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>End the search and keep the best schedule so far.</source>
      <translation>結束搜尋，並保留目前最佳的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>&amp;Compare methods…</source>
      <translation>比較方法(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>Make a schedule for this goal (F5).</source>
      <translation>依這個目標產生排程 (F5)。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>continued</source>
      <translation>接續</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Time &amp;limit:</source>
      <translation>時間上限(&amp;L)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>The search ends after this long, or sooner if it has nothing left to try.</source>
      <translation>搜尋最多進行這麼久；若已沒有可嘗試的解，會提早結束。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>No limit</source>
      <translation>不限</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source> s</source>
      <translation> 秒</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Epoch:</source>
      <translation>停滯次數：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>The search ends after this many iterations in a row without a better schedule.</source>
      <translation>連續這麼多次迭代都沒有更好的排程，搜尋就結束。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Tabu list:</source>
      <translation>禁忌列表：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>How many of the latest job orders the search may not go back to.</source>
      <translation>搜尋不得回到最近的幾個工件順序。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Iterations:</source>
      <translation>迭代次數：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>The search ends after this many iterations.</source>
      <translation>搜尋在這麼多次迭代之後結束。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Seed:</source>
      <translation>亂數種子：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Another number makes other random choices, and may find another schedule.</source>
      <translation>換一個數字會做出不同的隨機選擇，可能找到不同的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Threads:</source>
      <translation>執行緒：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>How many of the computer's cores the search may use.</source>
      <translation>搜尋可以使用電腦的幾個核心。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>All cores</source>
      <translation>所有核心</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>This schedule breaks the plan's rules (violations: {count:,}). Solve to get one that keeps them.</source>
      <translation>這份排程違反計畫的規則 ({count:,} 項違規)。請求解以取得符合規則的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>The plan cannot be solved yet. {fault}</source>
      <translation>計畫還不能求解。{fault}</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>Run {number} did better: {value}. You can choose it under Results, in Runs.</source>
      <translation>記錄 {number} 的結果更好：{value}。可在「結果」的「求解記錄」中選用。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>“Optimise the rest” looks for better places for the unpinned jobs.</source>
      <translation>「最佳化其餘工件」會為未固定的工件尋找更好的位置。</translation>
    </message>
    <message>
      <location filename="../../schedgui/theme.py"></location>
      <source>&amp;Light</source>
      <translation>淺色(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/theme.py"></location>
      <source>&amp;Dark</source>
      <translation>深色(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>The search is starting…</source>
      <translation>正在開始搜尋…</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>Complete the tables, and then press Solve.</source>
      <translation>請填完表格，再按「求解」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>Press Solve (F5), and the schedule appears here.</source>
      <translation>按「求解」(F5)，排程就會顯示在這裡。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>Press Solve for a new one, or Replan if the floor is working to this one.</source>
      <translation>按「求解」產生新排程；若現場正依這份排程生產，請按「重排」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>Out of date: the plan has changed since this schedule was made.</source>
      <translation>已過時：這份排程產生之後，計畫已有變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>This schedule cannot be run. {violation}</source>
      <translation>這份排程無法執行。{violation}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Jobs that are new, moved or taken out. Click for the change list.</source>
      <translation>新增、移動或移除的工件。按一下可查看變更清單。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>{remark} There is more under Solver.</source>
      <translation>{remark}更多說明請見「求解器」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>This goal ignores due dates. To keep them, choose “{goal}” and press Solve.</source>
      <translation>這個目標不考慮交期。若要顧及交期，請選擇「{goal}」再按「求解」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Changeovers in all: {count:,}. Click to list them.</source>
      <translation>共換線 {count:,} 次。按一下可列出明細。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Bottleneck, {share} busy</source>
      <translation>瓶頸，負荷 {share}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Of all machines and crews, it is in use for the largest share of its working time, changeovers included. Click to compare them.</source>
      <translation>在所有機台與人力中，它的工作時間被佔用的比例最高 (含換線)。按一下可比較。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>{job} finishes last. Click to see it.</source>
      <translation>{job} 最後完工。按一下可查看。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>{late:,} of {count:,}</source>
      <translation>{late:,} / {count:,}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>The worst is {amount} late. Click to see which are late.</source>
      <translation>最多延遲 {amount}。按一下可查看哪些訂單延遲。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Click to see how much time each order has to spare.</source>
      <translation>按一下可查看各訂單還有多少餘裕。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>On time, {count:,} in doubt</source>
      <translation>準時，{count:,} 張待確認</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>The share of the orders with a due date that keep it. One that a breakdown hits is in doubt until you say what became of it. Click to list them.</source>
      <translation>有交期的訂單中，準時完工的比例。受故障影響的訂單，在您回報狀況前列為待確認。按一下可列出明細。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/header.py"></location>
      <source>&amp;Goal:</source>
      <translation>目標(&amp;G)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/header.py"></location>
      <source>Click to change how long jobs may wait.</source>
      <translation>按一下可變更工件能等待多久。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Recent files</source>
      <translation>最近的檔案(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Repl&amp;an</source>
      <translation>重排(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Questions</source>
      <translation>分析(&amp;Q)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Opt&amp;ions</source>
      <translation>選項(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Manual</source>
      <translation>使用手冊 (英文)(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;About schedgui</source>
      <translation>關於 schedgui(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Help</source>
      <translation>說明(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>E&amp;xamples</source>
      <translation>範例(&amp;X)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;File</source>
      <translation>檔案(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Quit</source>
      <translation>結束(&amp;Q)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Edit</source>
      <translation>編輯(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;View</source>
      <translation>檢視(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Replan</source>
      <translation>重排</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Why late?</source>
      <translation>延遲原因</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Promise an order</source>
      <translation>交期承諾</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Export</source>
      <translation>匯出</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Record what has happened on the floor.</source>
      <translation>記錄現場的實際狀況。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Show the Progress &amp;table</source>
      <translation>顯示進度表格(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>The job selected on the chart</source>
      <translation>圖上選取的工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Clear this list</source>
      <translation>清除這份清單(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Undo</source>
      <translation>復原(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Red&amp;o</source>
      <translation>取消復原(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Undo</source>
      <translation>復原</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Redo</source>
      <translation>取消復原</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Dismiss</source>
      <translation>關閉</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Reload</source>
      <translation>重新載入</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Open it</source>
      <translation>開啟檔案</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Opened as “{shop}”: {remarks}</source>
      <translation>已開啟為「{shop}」：{remarks}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Saved as {path}</source>
      <translation>已儲存為 {path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>T&amp;heme</source>
      <translation>佈景主題(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>&amp;Language</source>
      <translation>語言 / Language(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>As the &amp;system</source>
      <translation>與系統相同(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>The language changes when the window is next opened.</source>
      <translation>語言會在下次開啟視窗時變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>&amp;Reopen it now</source>
      <translation>立即重新開啟(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>Later</source>
      <translation>稍後</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>The jobs, machines, working hours and other rules</source>
      <translation>工件、機台、工作時間與其他規則</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>Schedule</source>
      <translation>排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>The chart, as large as it can be</source>
      <translation>以最大範圍顯示甘特圖</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>The schedule as tables, and every run</source>
      <translation>排程的各項表格，以及所有求解記錄</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>Solver</source>
      <translation>求解器</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>The methods and their settings</source>
      <translation>求解方法及其設定</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Recent files</source>
      <translation>最近的檔案</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Examples</source>
      <translation>範例</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>&amp;Open a spreadsheet</source>
      <translation>開啟試算表(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Choose an Excel or CSV file, or drop one on this window.</source>
      <translation>選擇 Excel 或 CSV 檔，或把檔案拖曳到這個視窗。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>&amp;Paste from Excel</source>
      <translation>從 Excel 貼上(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Copy your table there, with its headings, then click here.</source>
      <translation>在 Excel 中複製表格 (含標題)，再按這裡。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>&amp;New plan</source>
      <translation>新計畫(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Say what your shop is like, and type in the jobs.</source>
      <translation>選擇工廠的生產型態，再輸入工件。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Preparing the solvers for this computer, once. You can begin meanwhile.</source>
      <translation>正在為這部電腦準備求解器，只需一次。您可以先開始使用。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>The files that you open will be listed here.</source>
      <translation>您開啟過的檔案會列在這裡。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Open your job times, press Solve, and export the schedule.</source>
      <translation>開啟工件加工時間表，按「求解」，再匯出排程。</translation>
    </message>
  </context>
</TS>
