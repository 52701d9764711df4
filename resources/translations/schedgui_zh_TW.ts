<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW" sourcelanguage="en_GB">
  <context>
    <name>schedgui</name>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} has no operation on {machines}.</source>
      <translation>{job} 在 {machines} 上沒有作業。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} has an operation on {machine} that the plan does not ask for.</source>
      <translation>{job} 在 {machine} 上有一項計畫沒有要求的作業。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} runs {actual} on {machine}, but needs {needed}.</source>
      <translation>{job} 在 {machine} 上加工 {actual}，但需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} waits {actual} before {machine}.</source>
      <translation>{job} 在進入 {machine} 之前等待了 {actual}。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} starts on {machine} {actual} before its previous operation ends.</source>
      <translation>{job} 的前一項作業還差 {actual}才結束，就已在 {machine} 上開始。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} starts on {machine} at {time}, before it is ready at {needed}.</source>
      <translation>{job} 於 {time} 在 {machine} 上開始，早於它的就緒時間 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} starts at {time}, but is pinned to {needed}.</source>
      <translation>{job} 於 {time} 開始，但它固定在 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} and {other} overlap on {machine} for {actual}, from {time}.</source>
      <translation>{job} 與 {other} 在 {machine} 上從 {time} 起重疊了 {actual}。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} follows {other} on {machine} after {actual}, but the changeover takes {needed}.</source>
      <translation>在 {machine} 上，{job} 與前面的 {other} 只相隔 {actual}，但換線需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>{job} runs on {machine} at {time}, outside its working time.</source>
      <translation>{job} 於 {time} 在 {machine} 上加工，不在該機台的工作時間內。</translation>
    </message>
    <message>
      <location filename="../../core/check.py"></location>
      <source>The schedule belongs to another plan.</source>
      <translation>這份排程屬於另一個計畫。</translation>
    </message>
    <message>
      <location filename="../../core/cpsat.py"></location>
      <source>The proof could not be set up: {cause}</source>
      <translation>無法建立證明：{cause}</translation>
    </message>
    <message>
      <location filename="../../core/graded/plan.py"></location>
      <source>The plan needs one row of values for each job.</source>
      <translation>計畫中每個工件都需要一列資料。</translation>
    </message>
    <message>
      <location filename="../../core/graded/plan.py"></location>
      <source>{job} needs a time above 0.</source>
      <translation>{job} 的加工時間必須大於 0。</translation>
    </message>
    <message>
      <location filename="../../core/graded/plan.py"></location>
      <source>{job} needs a machine of this plan to run on.</source>
      <translation>{job} 需要這個計畫中的一部機台來加工。</translation>
    </message>
    <message>
      <location filename="../../core/graded/shop.py"></location>
      <source>It needs the allowed machines to form grades, or two classes. Use “assignment”.</source>
      <translation>可用機台必須構成等級，或分成兩類。請改用「assignment」。</translation>
    </message>
    <message>
      <location filename="../../core/graded/shop.py"></location>
      <source>Graded machines</source>
      <translation>分等級機台</translation>
    </message>
    <message>
      <location filename="../../core/graded/shop.py"></location>
      <source>Each job needs one machine, but only some machines can do it.</source>
      <translation>每個工件只需要一部機台，但只有部分機台能加工它。</translation>
    </message>
    <message>
      <location filename="../../core/graded/shop.py"></location>
      <source>Shortest first, repaired grade by grade (levels)</source>
      <translation>短者優先，再逐級修正 (levels)</translation>
    </message>
    <message>
      <location filename="../../core/graded/shop.py"></location>
      <source>Best assignment of jobs to positions (assignment)</source>
      <translation>工件對位置的最佳指派 (assignment)</translation>
    </message>
    <message>
      <location filename="../../core/graded/shop.py"></location>
      <source>Wafer test: six testers in three grades</source>
      <translation>晶圓測試：三個等級、六部測試機</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>Grade</source>
      <translation>等級</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>The job runs on machines of this grade or a higher one. Grade 1 is the highest.</source>
      <translation>工件可在此等級或更高等級的機台上加工。等級 1 最高。</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>Allowed machines</source>
      <translation>可用機台</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>The machines that can do the job, such as “A1, A2”. Empty means all of its grade.</source>
      <translation>能加工此工件的機台，例如「A1, A2」。空白表示符合其等級的所有機台。</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>The machine does jobs of this grade or a lower one. Grade 1 is the highest.</source>
      <translation>機台可加工此等級或更低等級的工件。等級 1 最高。</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>A row for each job. A job with no grade and no allowed machines can run anywhere.</source>
      <translation>每個工件一列。沒有等級也沒有可用機台的工件，可在任何機台上加工。</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>Machines</source>
      <translation>機台</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>A row for each machine. It needs a grade if jobs have one.</source>
      <translation>每部機台一列。若工件有等級，機台也需要等級。</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>Jobs have grades, so this machine needs one.</source>
      <translation>工件有等級，所以這部機台也需要等級。</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>The Machines table has no “{name}”.</source>
      <translation>「機台」(Machines) 表格中沒有「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>None of these machines has the job's grade or a higher one.</source>
      <translation>這些機台都未達到工件的等級。</translation>
    </message>
    <message>
      <location filename="../../core/graded/tables.py"></location>
      <source>No machine has this grade or a higher one.</source>
      <translation>沒有任何機台達到此等級。</translation>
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
      <source>There is no objective “{name}”.</source>
      <translation>沒有「{name}」這個目標。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The objective {name} needs due dates: fill in Due.</source>
      <translation>目標 {name} 需要交期：請填寫「交期」(Due)。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The numbers are too large, or have too many decimals, to be scheduled exactly. Round them, or choose a larger time unit.</source>
      <translation>數字太大或小數位數太多，無法精確排程。請四捨五入，或改用較大的時間單位。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The schedule could run past the year 9999. Check the Start and the time unit.</source>
      <translation>排程可能超過西元 9999 年。請檢查開始時間 (Start) 與時間單位。</translation>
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
      <location filename="../../core/nowait/general/anchors.py"></location>
      <source>No way to keep all pins was found, though there may be one. {cause}</source>
      <translation>找不到能保留所有固定時間的排法，但不表示一定沒有。{cause}</translation>
    </message>
    <message>
      <location filename="../../core/nowait/generate.py"></location>
      <source>The number of jobs</source>
      <translation>工件數</translation>
    </message>
    <message>
      <location filename="../../core/nowait/generate.py"></location>
      <source>The number of machines</source>
      <translation>機台數</translation>
    </message>
    <message>
      <location filename="../../core/nowait/generate.py"></location>
      <source>The longest time</source>
      <translation>最長加工時間</translation>
    </message>
    <message>
      <location filename="../../core/nowait/generate.py"></location>
      <source>The seed</source>
      <translation>亂數種子</translation>
    </message>
    <message>
      <location filename="../../core/nowait/generate.py"></location>
      <source>{name} must be from {least} to {most:,}.</source>
      <translation>{name}必須介於 {least} 到 {most:,} 之間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/plan.py"></location>
      <source>The plan's copies and calendars do not match its machines.</source>
      <translation>計畫的台數及行事曆與機台不符。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/plan.py"></location>
      <source>The shifts of all machines must repeat together.</source>
      <translation>所有機台的班次必須以相同的週期重複。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/plan.py"></location>
      <source>{job} needs one time for each machine.</source>
      <translation>{job} 在每部機台上都需要一個加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/plan.py"></location>
      <source>{job} has no time on any machine.</source>
      <translation>{job} 在任何機台上都沒有加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/plan.py"></location>
      <source>{job} has a negative time.</source>
      <translation>{job} 有負的加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/plan.py"></location>
      <source>The changeovers name too many families. Merge similar ones.</source>
      <translation>換線表中的產品族太多。請合併相近的產品族。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/replan/edits.py"></location>
      <source>“Now” cannot be before the plan's start.</source>
      <translation>「現在」不能早於計畫的開始時間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/replan/edits.py"></location>
      <source>{job} is already released, and needs {machine} from {start} to {end}, during the breakdown.</source>
      <translation>{job} 已經投料，且從 {start} 到 {end} 需要 {machine}，正好在故障期間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/replan/edits.py"></location>
      <source>The time {time} cannot be written exactly in a cell.</source>
      <translation>時間 {time} 無法精確地寫入儲存格。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/replan/mover.py"></location>
      <source>{job} is already released.</source>
      <translation>{job} 已經投料。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/replan/mover.py"></location>
      <source>{job} cannot start before {time}.</source>
      <translation>{job} 不能在 {time} 之前開始。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/replan/mover.py"></location>
      <source>{machine} is not working then.</source>
      <translation>{machine} 那時不工作。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/replan/mover.py"></location>
      <source>{machine} is taken by {jobs} then.</source>
      <translation>{machine} 那時正由 {jobs} 使用。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Ready</source>
      <translation>就緒時間</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The earliest time at which it may be released. Empty means at once.</source>
      <translation>最早可以投料的時間。空白表示立即可以。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Family</source>
      <translation>產品族</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Its kind of product, such as a colour, as the Changeovers table names it.</source>
      <translation>產品的種類 (例如顏色)，名稱須與「換線」(Changeovers) 表格一致。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Pinned start</source>
      <translation>固定開始時間</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>A release time that the solver must keep. Leave it empty to let the solver choose.</source>
      <translation>求解器必須保留的投料時間。留空則由求解器決定。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Pinned machines</source>
      <translation>固定機台</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The twin machines that a pinned job must use, such as M3#2. Empty means any.</source>
      <translation>已固定的工件必須使用的同型機台，例如 M3#2。空白表示不限。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>A machine, or one twin such as M3#2. Empty means every machine.</source>
      <translation>一部機台，或同型機台中的一部，例如 M3#2。空白表示所有機台。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Copies</source>
      <translation>台數</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>How many identical machines there are. A job uses any one of them. Empty means 1.</source>
      <translation>相同的機台有幾部。工件可使用其中任何一部。空白表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>List a machine here if the line has several of it side by side.</source>
      <translation>若產線上有多部相同的機台並排，請列在這裡。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>From family</source>
      <translation>前產品族</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The family of the job that leaves the machine.</source>
      <translation>離開機台的工件所屬的產品族。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>To family</source>
      <translation>後產品族</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The family of the next job on the machine.</source>
      <translation>機台上下一個工件所屬的產品族。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Time</source>
      <translation>時間</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>How long the machine must stand between the two jobs.</source>
      <translation>機台在兩個工件之間必須停多久。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Changeovers</source>
      <translation>換線</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The time a machine needs between jobs of two families. Each direction has its row.</source>
      <translation>機台在兩個產品族的工件之間所需的時間。每個方向各一列。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>From</source>
      <translation>從</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>When it stops.</source>
      <translation>何時停機。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>To</source>
      <translation>到</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>When it works again.</source>
      <translation>何時恢復運作。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Downtime</source>
      <translation>停機</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Maintenance, breakdowns and holidays: times at which a machine does not work.</source>
      <translation>保養、故障與假日：機台不工作的時段。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Days</source>
      <translation>星期</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The days on which the shift begins, such as Mon-Fri. Empty means every day.</source>
      <translation>班次在星期幾開始，例如 Mon-Fri。空白表示每天。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The time of day at which the shift begins, such as 06:00.</source>
      <translation>班次開始的時刻，例如 06:00。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The time of day at which it ends, which may be on the next day.</source>
      <translation>班次結束的時刻，可以在隔天。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Shifts</source>
      <translation>班次</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The working hours of every week. A machine without shifts always works.</source>
      <translation>每週的工作時間。沒有班次的機台全天工作。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Now</source>
      <translation>現在</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Jobs pinned before this time are already released. No other job starts before it.</source>
      <translation>固定在此時間之前的工件視為已投料，其他工件不會在此之前開始。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>Replanning</source>
      <translation>重排</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/columns.py"></location>
      <source>The time from which the plan was last replanned. Replanning fills it in.</source>
      <translation>計畫上次重排的起算時間。重排時會自動填入。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/pins.py"></location>
      <source>{job} is pinned to {time}, but is not ready until {ready}.</source>
      <translation>{job} 固定在 {time}，但要到 {ready} 才就緒。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/pins.py"></location>
      <source>{job} is pinned so that it needs {machine} from {start} to {end}, which is not all working time.</source>
      <translation>依固定的時間，{job} 從 {start} 到 {end} 需要 {machine}，但這段時間不全是工作時間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/pins.py"></location>
      <source>The pinned jobs {jobs} need {machine} at the same time, at {time}.</source>
      <translation>已固定的工件 {jobs} 在 {time} 同時需要 {machine}。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/pins.py"></location>
      <source>The pinned jobs {jobs} leave too little time on the twins of {machine}, at {time}.</source>
      <translation>已固定的工件 {jobs} 在 {time} 留給 {machine} 各同型機台的時間不足。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/pins.py"></location>
      <source>The pinned jobs {before} and {after} are {gap} apart on {machine}, but the changeover takes {needed}.</source>
      <translation>已固定的工件 {before} 與 {after} 在 {machine} 上只相隔 {gap}，但換線需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/reading.py"></location>
      <source>Shifts need the plan to have a Start, so that it has days and hours.</source>
      <translation>使用班次時，計畫必須有開始時間 (Start)，才能對應到日期與時刻。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/reading.py"></location>
      <source>An earlier row gives the same changeover.</source>
      <translation>前面已有一列是相同的換線。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/reading.py"></location>
      <source>This is before the plan's start.</source>
      <translation>這早於計畫的開始時間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/reading.py"></location>
      <source>This table takes only one row.</source>
      <translation>這個表格只能有一列。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/reading.py"></location>
      <source>The downtime must end after it begins.</source>
      <translation>停機的結束時間必須晚於開始時間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/stages.py"></location>
      <source>Only a job with a Pinned start can have pinned machines.</source>
      <translation>工件必須有「固定開始時間」(Pinned start)，才能固定機台。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/stages.py"></location>
      <source>Name exactly one twin of {name}, such as {name}#1.</source>
      <translation>請指定 {name} 的其中一部，例如 {name}#1。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/stages.py"></location>
      <source>“{name}” is already in an earlier row.</source>
      <translation>「{name}」已出現在前面的列。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/stages.py"></location>
      <source>A line can have at most {limit} machines in all.</source>
      <translation>一條產線總共最多只能有 {limit} 部機台。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/stages.py"></location>
      <source>There is already a machine “{name}”.</source>
      <translation>已經有名為「{name}」的機台。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/stages.py"></location>
      <source>The line has no machine “{name}”.</source>
      <translation>產線上沒有機台「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/week.py"></location>
      <source>“{text}” names no days. Write them like Mon-Fri, or Mon, Wed, Sat.</source>
      <translation>「{text}」不是星期。請寫成 Mon-Fri 或 Mon, Wed, Sat 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/week.py"></location>
      <source>“{text}” is not a time of day. Write it like 06:00 or 22:30.</source>
      <translation>「{text}」不是時刻。請寫成 06:00 或 22:30 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/windows.py"></location>
      <source>No schedule exists.</source>
      <translation>沒有可行的排程。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/windows.py"></location>
      <source>{job} needs {needed} on {machine}, whose longest working period is {longest}.</source>
      <translation>{job} 在 {machine} 上需要 {needed}，但該機台最長的連續工作時段只有 {longest}。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/rules/windows.py"></location>
      <source>{job} cannot pass {machines} within their shifts without waiting in between.</source>
      <translation>{job} 無法在班次內不等待地通過 {machines}。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>It knows no ready times, pins, changeovers, shifts, downtime or twin machines.</source>
      <translation>它不支援就緒時間、固定、換線、班次、停機與同型機台。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>It minimises only the makespan.</source>
      <translation>它只能最小化最大完工時間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>It minimises only the total completion time.</source>
      <translation>它只能最小化總完工時間。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>It needs a line of two machines, both used by every job.</source>
      <translation>產線必須正好有兩部機台，且每個工件都用到這兩部。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>It needs all jobs to have the same weight.</source>
      <translation>所有工件的權重必須相同。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Automatic (recommended)</source>
      <translation>自動 (建議)</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Prove the best (small plans)</source>
      <translation>證明最佳解 (小型計畫)</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Branch and bound (two machines, total completion)</source>
      <translation>分枝界限法 (雙機、總完工時間)</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Improved tabu search (ITS)</source>
      <translation>改良式禁忌搜尋法 (ITS)</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Tabu search from Bertolissi's order (EXTS1)</source>
      <translation>以 Bertolissi 順序起始的禁忌搜尋法 (EXTS1)</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Tabu search from Rajendran's order (EXTS2)</source>
      <translation>以 Rajendran 順序起始的禁忌搜尋法 (EXTS2)</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Lee's tabu search (TS2)</source>
      <translation>Lee 的禁忌搜尋法 (TS2)</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>No-wait line</source>
      <translation>無等待產線</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Jobs pass the machines in one order and may skip some. Once released, a job never waits.</source>
      <translation>工件依同一順序通過各機台，可略過部分機台。投料之後就不再等待。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Seven jobs (Tsai's thesis, Table 5.1)</source>
      <translation>七個工件 (Tsai 論文的表 5.1)</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>Sixty jobs on eight machines, to watch the search</source>
      <translation>六十個工件、八部機台，適合觀看搜尋過程</translation>
    </message>
    <message>
      <location filename="../../core/nowait/shop.py"></location>
      <source>A week on a plating line, with shifts and due dates</source>
      <translation>電鍍線的一週，含班次與交期</translation>
    </message>
    <message>
      <location filename="../../core/nowait/tables.py"></location>
      <source>A row for each job, with its time on each machine. An empty cell skips the machine.</source>
      <translation>每個工件一列，填入它在各機台上的加工時間。空白表示略過該機台。</translation>
    </message>
    <message>
      <location filename="../../core/nowait/tables.py"></location>
      <source>This job has no time on any machine.</source>
      <translation>這個工件在任何機台上都沒有加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/orders/plan.py"></location>
      <source>Order</source>
      <translation>訂單</translation>
    </message>
    <message>
      <location filename="../../core/orders/plan.py"></location>
      <source>Every machine needs a site, and every site a machine.</source>
      <translation>每部機台都需要廠區，每個廠區也都需要機台。</translation>
    </message>
    <message>
      <location filename="../../core/orders/plan.py"></location>
      <source>A time cannot be negative.</source>
      <translation>時間不能是負數。</translation>
    </message>
    <message>
      <location filename="../../core/orders/plan.py"></location>
      <source>Every job needs one order, and every order a job and a weight.</source>
      <translation>每個工件都需要一張訂單，每張訂單也都需要工件與權重。</translation>
    </message>
    <message>
      <location filename="../../core/orders/plan.py"></location>
      <source>Every job needs a time, and at most one for each site.</source>
      <translation>每個工件都需要加工時間，且每個廠區最多一個。</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>It minimises only the greatest lateness.</source>
      <translation>它只能最小化最大延遲。</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>It knows only one site. Use “{name}”.</source>
      <translation>它只支援單一廠區。請改用「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>Orders as listed (H1)</source>
      <translation>依訂單列出的順序 (H1)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>Largest order first, in packs (H2)</source>
      <translation>大訂單優先，分組排入 (H2)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>Largest order first, longest job first (H3)</source>
      <translation>大訂單優先，長工件優先 (H3)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>By due date (H4)</source>
      <translation>依交期 (H4)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>By due date, in packs (H5)</source>
      <translation>依交期，分組排入 (H5)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>By due date, longest job first (H6)</source>
      <translation>依交期，長工件優先 (H6)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>At each site by due date (H1)</source>
      <translation>各廠區依交期 (H1)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>At each site by due date, in packs (H2)</source>
      <translation>各廠區依交期，分組排入 (H2)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>At each site by due date, longest job first (H3)</source>
      <translation>各廠區依交期，長工件優先 (H3)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>By busiest site's work per weight (H1)</source>
      <translation>依最忙廠區的工作量除以權重 (H1)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>By work per weight (H2)</source>
      <translation>依工作量除以權重 (H2)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>By work per weight, shortest job first (H3)</source>
      <translation>依工作量除以權重，短工件優先 (H3)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>Exact search over machine loads (m-IMO)</source>
      <translation>機台負荷的精確搜尋 (m-IMO)</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>Customer orders</source>
      <translation>顧客訂單</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>An order's jobs run side by side, at one site or several. It ships when the last is done.</source>
      <translation>一張訂單的工件可在一個或多個廠區同時加工，最後一個完工才出貨。</translation>
    </message>
    <message>
      <location filename="../../core/orders/shop.py"></location>
      <source>Furniture orders at two plants</source>
      <translation>兩座工廠的家具訂單</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>The customer order's name or number.</source>
      <translation>顧客訂單的名稱或編號。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>Site</source>
      <translation>廠區</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>Where the work is done. Leave it empty if there is only one site.</source>
      <translation>加工的地點。若只有一個廠區，請留空。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>The site's name.</source>
      <translation>廠區的名稱。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>Transport</source>
      <translation>運輸時間</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>The time from this site to where orders are put together. Empty means 0.</source>
      <translation>從此廠區運到訂單集貨地點的時間。空白表示 0。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>A row for each job of an order. A job that needs two sites has a row for each.</source>
      <translation>訂單的每個工件一列。需要兩個廠區的工件，每個廠區各一列。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>A row for each machine. The machines of a site are all alike.</source>
      <translation>每部機台一列。同一廠區的機台都相同。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>Orders</source>
      <translation>訂單</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>A row for each order that has a due date or a weight.</source>
      <translation>有交期或權重的訂單，每張一列。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>Sites</source>
      <translation>廠區</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>A row for each site that has a transport time.</source>
      <translation>有運輸時間的廠區，每個一列。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>Other machines have a site, so this one needs one.</source>
      <translation>其他機台有廠區，所以這部機台也需要廠區。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>The Machines table has no machine at the site “{name}”.</source>
      <translation>「機台」(Machines) 表格中沒有位於廠區「{name}」的機台。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>There are several sites, so the job needs one.</source>
      <translation>廠區不只一個，所以工件需要指定廠區。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>An earlier row has this job at the same site.</source>
      <translation>前面已有一列是同一廠區的這個工件。</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py"></location>
      <source>No job belongs to the order “{name}”.</source>
      <translation>沒有任何工件屬於訂單「{name}」。</translation>
    </message>
    <message>
      <location filename="../../core/parallel.py"></location>
      <source>How long the job takes.</source>
      <translation>工件的加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/parallel.py"></location>
      <source>The time must be above 0.</source>
      <translation>時間必須大於 0。</translation>
    </message>
    <message>
      <location filename="../../core/parallel.py"></location>
      <source>Prove the best (exact)</source>
      <translation>證明最佳解 (exact)</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>{amount} early</source>
      <translation>提早 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>d</source>
      <translation>天</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>Everything is at least {amount} early.</source>
      <translation>全部都至少提早 {amount}。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>Nothing is late.</source>
      <translation>全部準時。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>{measure}: {value}.</source>
      <translation>{measure}：{value}。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>Proven best.</source>
      <translation>已證明為最佳解。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>No schedule can have everything more than {bound} early.</source>
      <translation>任何排程都不可能讓全部提早超過 {bound}。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>No schedule can be shorter than {bound}.</source>
      <translation>任何排程都不可能短於 {bound}。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>No schedule can do better than {bound}.</source>
      <translation>任何排程都不可能優於 {bound}。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>The same as the sheet's own order.</source>
      <translation>與工作表原本的順序相同。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>That is {amount} worse than the sheet's own order.</source>
      <translation>比工作表原本的順序差了 {amount}。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>That is {amount} better than the sheet's own order.</source>
      <translation>比工作表原本的順序好 {amount}。</translation>
    </message>
    <message>
      <location filename="../../core/report.py"></location>
      <source>That saves {amount} ({share:.1%}) against the sheet's own order.</source>
      <translation>比工作表原本的順序節省 {amount} ({share:.1%})。</translation>
    </message>
    <message>
      <location filename="../../core/search.py"></location>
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
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>{mark} Late</source>
      <translation>{mark} 延遲</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>Changeover</source>
      <translation>換線</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>Not working</source>
      <translation>不工作</translation>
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
      <location filename="../../core/sheets/export/parts.py"></location>
      <source>Late</source>
      <translation>延遲</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/parts.py"></location>
      <source>On time</source>
      <translation>準時</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>no</source>
      <translation>否</translation>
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
      <location filename="../../core/sheets/formats/xls.py"></location>
      <source>Formulas without a result, the first in {place}, were read as empty cells.</source>
      <translation>沒有計算結果的公式已當作空白儲存格，第一個位於 {place}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/xlsx.py"></location>
      <source>The workbook unpacks to more than the limit of {limit} MB.</source>
      <translation>活頁簿解壓縮後超過 {limit} MB 的上限。</translation>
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
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>The sheet “{name}” was read. These could also be the job table: {others}</source>
      <translation>已讀取工作表「{name}」。這些工作表也可能是工件表：{others}</translation>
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
      <source>Other sheets: {names}</source>
      <translation>其他工作表：{names}</translation>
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
      <source>“{name}” was kept as a note, as another column gives {column}.</source>
      <translation>「{name}」已保留為備註，因為 {column} 已由另一欄提供。</translation>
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
      <source>“{name}” was kept as a note, not as a machine.</source>
      <translation>「{name}」已保留為備註，不當作機台。</translation>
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
      <source>“{name}” was read as a machine. Check that it is one.</source>
      <translation>「{name}」已當作機台。請確認是否正確。</translation>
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
      <source>The columns were read as job, machine and time.</source>
      <translation>各欄已依序當作工件、機台與時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>“{name}” was kept as a note, not as a time.</source>
      <translation>「{name}」已保留為備註，不當作時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>The dates in “{name}” have no effect until you give the plan a Start.</source>
      <translation>為計畫設定開始時間 (Start) 之前，「{name}」中的日期沒有作用。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>The numbers in “{name}” were read as times since Start. If they are dates, format them as dates.</source>
      <translation>「{name}」中的數字已當作從開始時間 (Start) 起算的時間。若它們是日期，請設為日期格式。</translation>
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
      <source>{job} already has a time on {machine}.</source>
      <translation>{job} 在 {machine} 上已經有加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The time is missing. Write 0 if the job skips this machine.</source>
      <translation>缺少加工時間。若工件略過這部機台，請填 0。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>Rows without a job were given the job above them.</source>
      <translation>沒有工件的列，已沿用上方的工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The step needs a number.</source>
      <translation>工序必須是數字。</translation>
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
      <source>The row “{name}” was left out.</source>
      <translation>已略過「{name}」這一列。</translation>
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
      <source>“{name}” was not used as the times' unit.</source>
      <translation>未將「{name}」當作時間單位。</translation>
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
      <source>Sheet {name}</source>
      <translation>工作表 {name}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>Sheet {name} (may stay empty)</source>
      <translation>工作表 {name} (可留空)</translation>
    </message>
    <message>
      <location filename="../../core/sheets/workbook_reader.py"></location>
      <source>The workbook has no sheet {name}.</source>
      <translation>活頁簿中沒有工作表 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/workbook_reader.py"></location>
      <source>The sheet cannot be used, as its headings are not these: {names}</source>
      <translation>無法使用這個工作表，因為它的標題不是：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/workbook_reader.py"></location>
      <source>There is no sheet “{name}”. Choose from {names}.</source>
      <translation>沒有工作表「{name}」。可選擇：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/workbook_reader.py"></location>
      <source>The sheet was not read, as its first column has none of these keys: {keys}</source>
      <translation>這個工作表並未讀取，因為它的第一欄沒有下列任何項目：{keys}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/workbook_reader.py"></location>
      <source>The sheet was not read. For that it must be the one named {name}.</source>
      <translation>這個工作表並未讀取。它必須命名為 {name} 才會讀取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/workbook_reader.py"></location>
      <source>The sheet was not read. It belongs to another shop: {shops}.</source>
      <translation>這個工作表並未讀取。它屬於其他生產型態：{shops}。</translation>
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
      <location filename="../../core/shop.py"></location>
      <source>Choose from {names}.</source>
      <translation>可選擇：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/shop.py"></location>
      <source>The method “{name}” cannot solve this plan. {reason}</source>
      <translation>方法「{name}」無法求解這個計畫。{reason}</translation>
    </message>
    <message>
      <location filename="../../core/shop.py"></location>
      <source>The shop “{shop}” has no objective “{name}”. Choose from {names}.</source>
      <translation>生產型態「{shop}」沒有目標「{name}」。可選擇：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/shops.py"></location>
      <source>There is no shop “{name}”. Choose from {names}.</source>
      <translation>沒有生產型態「{name}」。可選擇：{names}。</translation>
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
      <source>A date needs the plan to have a Start.</source>
      <translation>使用日期時，計畫必須有開始時間 (Start)。</translation>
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
      <source>Machine</source>
      <translation>機台</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>The machine's name.</source>
      <translation>機台的名稱。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>Due</source>
      <translation>交期</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>When it should be complete. Leave it empty if there is no due date.</source>
      <translation>應該完工的時間。沒有交期請留空。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>Weight</source>
      <translation>權重</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>How much its finish time or delay counts. Empty means 1.</source>
      <translation>它的完工時間或延遲有多重要。空白表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>This time is too large to be scheduled exactly.</source>
      <translation>這個時間太大，無法精確排程。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>This time has too many decimals. Round it.</source>
      <translation>這個時間的小數位數太多。請四捨五入。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The table has no rows yet.</source>
      <translation>表格還沒有任何資料列。</translation>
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
      <source>The table has no machine columns yet.</source>
      <translation>表格還沒有機台欄。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>This machine has no name.</source>
      <translation>這部機台沒有名稱。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/plan.py"></location>
      <source>The plan needs one row of values for each machine.</source>
      <translation>計畫中每部機台都需要一列資料。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/plan.py"></location>
      <source>The line needs two stages, with a machine in each.</source>
      <translation>產線需要兩個階段，且每個階段都要有機台。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/plan.py"></location>
      <source>{machine} needs a speed above 0.</source>
      <translation>{machine} 的速度必須大於 0。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/shop.py"></location>
      <source>It needs one of the two stages to have a single machine.</source>
      <translation>兩個階段中必須有一個只有一部機台。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/shop.py"></location>
      <source>Two-stage line</source>
      <translation>兩階段產線</translation>
    </message>
    <message>
      <location filename="../../core/twostage/shop.py"></location>
      <source>Jobs pass two stages and may wait in between. A stage's machines can differ in speed.</source>
      <translation>工件經過兩個階段，中間可以等待。同一階段的機台速度可以不同。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/shop.py"></location>
      <source>Johnson's order, soonest machine (A)</source>
      <translation>Johnson 順序，最早可用的機台 (A)</translation>
    </message>
    <message>
      <location filename="../../core/twostage/shop.py"></location>
      <source>Johnson's order, fastest machine (B)</source>
      <translation>Johnson 順序，最快的機台 (B)</translation>
    </message>
    <message>
      <location filename="../../core/twostage/shop.py"></location>
      <source>Keep the single machine busy (C)</source>
      <translation>讓單一機台不閒置 (C)</translation>
    </message>
    <message>
      <location filename="../../core/twostage/shop.py"></location>
      <source>Shortest job first (SPT)</source>
      <translation>最短加工時間優先 (SPT)</translation>
    </message>
    <message>
      <location filename="../../core/twostage/shop.py"></location>
      <source>Longest job first (LPT)</source>
      <translation>最長加工時間優先 (LPT)</translation>
    </message>
    <message>
      <location filename="../../core/twostage/shop.py"></location>
      <source>Print shop: three presses and a binder</source>
      <translation>印刷廠：三部印刷機與一部裝訂機</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>Stage 1</source>
      <translation>第一階段</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>The job's time in the first stage, on a machine of speed 1. 0 skips the stage.</source>
      <translation>工件在第一階段、速度為 1 的機台上的加工時間。0 表示略過此階段。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>Stage 2</source>
      <translation>第二階段</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>The job's time in the second stage, on a machine of speed 1. 0 skips the stage.</source>
      <translation>工件在第二階段、速度為 1 的機台上的加工時間。0 表示略過此階段。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>Stage</source>
      <translation>階段</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>The stage that the machine works in: 1 or 2.</source>
      <translation>機台所屬的階段：1 或 2。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>A machine of speed 2 does a job in half its time. Empty means 1.</source>
      <translation>速度為 2 的機台只需一半的加工時間。空白表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>A row for each job, with its time in either stage.</source>
      <translation>每個工件一列，填入它在兩個階段的加工時間。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>A row for each machine, with its stage and speed.</source>
      <translation>每部機台一列，填入階段與速度。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>The stage must be 1 or 2.</source>
      <translation>階段必須是 1 或 2。</translation>
    </message>
    <message>
      <location filename="../../core/twostage/tables.py"></location>
      <source>Stage {number} has no machine.</source>
      <translation>第 {number} 階段沒有機台。</translation>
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
      <source>Spreadsheets (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)</source>
      <translation>試算表 (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)</translation>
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
      <source>Paste</source>
      <translation>貼上</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Are the new columns machines?</source>
      <translation>新的欄是機台嗎？</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>The table has no such columns yet: {names}.</source>
      <translation>表格中還沒有這些欄：{names}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Add as &amp;machines</source>
      <translation>新增為機台(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Add as &amp;notes</source>
      <translation>新增為備註(&amp;N)</translation>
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
      <source>Start</source>
      <translation>開始時間</translation>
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
      <source>Add a row, a machine, or an optional column or table.</source>
      <translation>新增列、機台，或選用的欄與表格。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>“{text}” is not in this table.</source>
      <translation>這個表格中沒有「{text}」。</translation>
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
      <source>Remove this table</source>
      <translation>移除這個表格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>&amp;Add</source>
      <translation>新增(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Remove a table</source>
      <translation>移除表格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Column: {name}</source>
      <translation>欄：{name}</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Table: {name}</source>
      <translation>表格：{name}</translation>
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
      <source>Open a plan or a table of job times</source>
      <translation>開啟計畫或工件加工時間表</translation>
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
      <source>The schedule in “{name}” no longer fits the plan.</source>
      <translation>「{name}」中的排程已不符合計畫。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saving over it now would leave the file without a schedule.</source>
      <translation>現在覆寫，檔案中就不會有排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Save the plan as</source>
      <translation>另存計畫</translation>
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
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Saved schedule</source>
      <translation>儲存的排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>The saved schedule no longer fits the plan, and is not shown.</source>
      <translation>儲存的排程已不符合計畫，因此不顯示。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/area.py"></location>
      <source>The search is starting…</source>
      <translation>正在開始搜尋…</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/area.py"></location>
      <source>Complete the tables, and then press Solve.</source>
      <translation>請填完表格，再按「求解」。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/area.py"></location>
      <source>Press Solve (F5), and the schedule appears here.</source>
      <translation>按「求解」(F5)，排程就會顯示在這裡。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/area.py"></location>
      <source>Out of date: the plan has changed since this schedule was made.</source>
      <translation>已過時：這份排程產生之後，計畫已有變更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/area.py"></location>
      <source>This schedule cannot be run. {violation}</source>
      <translation>這份排程無法執行。{violation}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/canvas.py"></location>
      <source>Gantt chart</source>
      <translation>甘特圖</translation>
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
      <source>A row for each &amp;job</source>
      <translation>每個工件一列(&amp;J)</translation>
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
      <source>&amp;Convergence plot</source>
      <translation>收斂圖(&amp;C)</translation>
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
      <source>Not working from {start} to {end}</source>
      <translation>{start} 至 {end} 不工作</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{name} is due at {due}: on time</source>
      <translation>{name} 的交期是 {due}：準時</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{name} is due at {due}: {lateness} late</source>
      <translation>{name} 的交期是 {due}：延遲 {lateness}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Breaks a rule</source>
      <translation>違反規則</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Pinned</source>
      <translation>已固定</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/times.py"></location>
      <source>ddd d MMM</source>
      <translation>M/d ddd</translation>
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
      <source>Step number</source>
      <translation>工序編號</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Note, kept for exports</source>
      <translation>備註，匯出時保留</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Ignore</source>
      <translation>忽略</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Header</source>
      <translation>標題列</translation>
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
      <source>No table was found. If there is one, choose its sheet, range and columns.</source>
      <translation>找不到表格。若確實有表格，請選擇它的工作表、範圍與欄。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Jobs: {count:,}.</source>
      <translation>工件：{count:,} 個。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Machines: {count}.</source>
      <translation>機台：{count} 部。</translation>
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
      <source>There is no schedule to print.</source>
      <translation>沒有可列印的排程。</translation>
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
      <source>All machines</source>
      <translation>所有機台</translation>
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
      <location filename="../../schedgui/printing/lists.py"></location>
      <source>No.</source>
      <translation>序號</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/lists.py"></location>
      <source>Release</source>
      <translation>投料</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/lists.py"></location>
      <source>First machine</source>
      <translation>第一部機台</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/lists.py"></location>
      <source>Finish</source>
      <translation>完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/lists.py"></location>
      <source>Order due</source>
      <translation>訂單交期</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/lists.py"></location>
      <source>{duration}, begin by {time}</source>
      <translation>{duration}，最晚 {time} 開始</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/lists.py"></location>
      <source>Changeover before</source>
      <translation>加工前換線</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/lists.py"></location>
      <source>Goes on to</source>
      <translation>下一站</translation>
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
      <source>Replan from now</source>
      <translation>從現在起重排</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>A &amp;breakdown</source>
      <translation>機台故障(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>The whole line</source>
      <translation>整條產線</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>A r&amp;ush job</source>
      <translation>急件(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>&amp;Replan</source>
      <translation>重排(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>It is &amp;now:</source>
      <translation>現在是(&amp;N)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Times are in {unit}. Leave a skipped machine empty.</source>
      <translation>時間單位是{unit}。略過的機台請留空。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Write dates as in {example}.</source>
      <translation>日期請寫成 {example} 的形式。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Jobs already released stay as they are: {count:,} of {all:,}.</source>
      <translation>已投料的工件維持不變：{all:,} 個中有 {count:,} 個。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Give the rush job a name and its times.</source>
      <translation>請填入急件的名稱與加工時間。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>The breakdown must end after it begins.</source>
      <translation>故障的結束時間必須晚於開始時間。</translation>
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
      <source>&amp;Replan from now…</source>
      <translation>從現在起重排(&amp;R)…</translation>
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
      <location filename="../../schedgui/results/listings.py"></location>
      <source>Operations</source>
      <translation>作業數</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>Busy</source>
      <translation>加工時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>Utilisation</source>
      <translation>稼動率</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>Complete</source>
      <translation>完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>Lateness</source>
      <translation>延遲</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>What is wrong</source>
      <translation>問題</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>{heading} ({unit})</source>
      <translation>{heading} ({unit})</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>Order late by</source>
      <translation>訂單延遲</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>Late by</source>
      <translation>延遲</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>{amount} late</source>
      <translation>延遲 {amount}</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>on time</source>
      <translation>準時</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/moves.py"></location>
      <source>Old release</source>
      <translation>原投料時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/moves.py"></location>
      <source>New release</source>
      <translation>新投料時間</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/moves.py"></location>
      <source>Moved</source>
      <translation>異動</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/moves.py"></location>
      <source>Remark</source>
      <translation>說明</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/moves.py"></location>
      <source>New job</source>
      <translation>新工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/moves.py"></location>
      <source>{amount} later</source>
      <translation>延後 {amount}</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/moves.py"></location>
      <source>{amount} earlier</source>
      <translation>提前 {amount}</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Runs</source>
      <translation>求解記錄</translation>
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
      <source>Moved (none)</source>
      <translation>異動 (無)</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Moved ({count:,})</source>
      <translation>異動 ({count:,})</translation>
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
      <source>Every release is where it was</source>
      <translation>所有投料時間都沒有變動</translation>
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
      <source>Waiting</source>
      <translation>等待中</translation>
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
      <source>&amp;Advanced</source>
      <translation>進階(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>&amp;Goal:</source>
      <translation>目標(&amp;G)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>&amp;Method:</source>
      <translation>方法(&amp;M)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>This method cannot solve this plan. {reason}</source>
      <translation>這個方法無法求解這個計畫。{reason}</translation>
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
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>Change the goal</source>
      <translation>變更目標</translation>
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
      <source>Pause, and go on by one iteration.</source>
      <translation>暫停，並前進一次迭代。</translation>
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
      <source>S&amp;top</source>
      <translation>停止(&amp;T)</translation>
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
      <source>Automatic</source>
      <translation>自動</translation>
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
      <source>Progress of the search</source>
      <translation>搜尋進度</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>Preparing the solvers for this computer. This is needed only once, and you can work meanwhile.</source>
      <translation>正在為這部電腦準備求解器。只需進行一次，您可以繼續工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>Stopping…</source>
      <translation>正在停止…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>The search starts as soon as its solver is ready…</source>
      <translation>求解器準備好後就會開始搜尋…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>Looking for a first schedule…</source>
      <translation>正在尋找第一份排程…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>{measure}: {value} so far.</source>
      <translation>{measure}：目前為 {value}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>Paused at iteration {count:,}.</source>
      <translation>已暫停於第 {count:,} 次迭代。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>Iteration {count:,}, {seconds:.1f} s.</source>
      <translation>第 {count:,} 次迭代，{seconds:.1f} 秒。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>The plan cannot be solved yet. {fault}</source>
      <translation>計畫還不能求解。{fault}</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>Press Solve to make a schedule.</source>
      <translation>請按「求解」產生排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>This schedule breaks the plan's rules (violations: {count:,}). Solve to get one that keeps them.</source>
      <translation>這份排程違反計畫的規則 ({count:,} 項違規)。請求解以取得符合規則的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>“Optimise the rest” looks for better places for the unpinned jobs.</source>
      <translation>「最佳化其餘工件」會為未固定的工件尋找更好的位置。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>Run {number} did better: {value}. You can choose it under Runs.</source>
      <translation>第 {number} 筆記錄的結果更好：{value}。可在「求解記錄」中選取。</translation>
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
      <location filename="../../schedgui/window/focus.py"></location>
      <source>Go to the plan</source>
      <translation>移至計畫</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/focus.py"></location>
      <source>Go to the chart</source>
      <translation>移至圖表</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/focus.py"></location>
      <source>Go to the solver</source>
      <translation>移至求解器</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/focus.py"></location>
      <source>Go to the results</source>
      <translation>移至結果</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Recent files</source>
      <translation>最近的檔案(&amp;R)</translation>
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
      <source>&amp;Reset the layout</source>
      <translation>重設版面配置(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;View</source>
      <translation>檢視(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Toolbar</source>
      <translation>工具列</translation>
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
      <source>Written: {path}</source>
      <translation>已寫入：{path}</translation>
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
    <message>
      <location filename="../../schedgui/window/workspace.py"></location>
      <source>Solver</source>
      <translation>求解器</translation>
    </message>
  </context>
</TS>
