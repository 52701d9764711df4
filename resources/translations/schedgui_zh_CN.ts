<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en_GB">
  <context>
    <name>schedgui</name>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Allowed machines</source>
      <translation>可用设备</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>{name}: {count} instead of {old}</source>
      <translation>{name}：由 {old} 增为 {count}</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>A new machine {new}, like {name}</source>
      <translation>添加与 {name} 相同的设备 {new}</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>One more {name}</source>
      <translation>{name} 增加一台</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Changeovers half as long</source>
      <translation>换型时间减半</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Every time in Changeovers is halved</source>
      <translation>“换型”（Changeovers）表格中的时间全部减半</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Waiting up to {time}</source>
      <translation>最多可等待 {time}</translation>
    </message>
    <message>
      <location filename="../../core/answers/changes.py"></location>
      <source>Jobs may wait between steps. Apply it only if the product can bear that</source>
      <translation>工件可在工序之间等待。请确认产品允许后再应用</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Monday shift</source>
      <translation>周一加开一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Tuesday shift</source>
      <translation>周二加开一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Wednesday shift</source>
      <translation>周三加开一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Thursday shift</source>
      <translation>周四加开一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Friday shift</source>
      <translation>周五加开一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Saturday shift</source>
      <translation>周六加开一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>A Sunday shift</source>
      <translation>周日加开一班</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>Days two hours longer</source>
      <translation>每天加班两小时</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>Work through the breaks</source>
      <translation>休息时间不停工</translation>
    </message>
    <message>
      <location filename="../../core/answers/extra_hours.py"></location>
      <source>More rows in Shifts: {hours}</source>
      <translation>在“班次”（Shifts）表格中添加：{hours}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{change} and {count} more changes</source>
      <translation>{change}，另有 {count} 项变更</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Another goal</source>
      <translation>改用其他目标</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Waiting: {waiting}</source>
      <translation>等待：{waiting}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Changeovers: {when}</source>
      <translation>换型：{when}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Another start</source>
      <translation>改用其他开始时间</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>Another time unit</source>
      <translation>改用其他时间单位</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{table} changed</source>
      <translation>已变更{table}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{job} added</source>
      <translation>已添加 {job}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{job} removed</source>
      <translation>已删除 {job}</translation>
    </message>
    <message>
      <location filename="../../core/answers/naming.py"></location>
      <source>{job} changed</source>
      <translation>已变更 {job}</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Product</source>
      <translation>产品</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Qty</source>
      <translation>数量</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Step</source>
      <translation>工序号</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>After</source>
      <translation>前置工件</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>New {number}</source>
      <translation>新订单 {number}</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Give the order a name.</source>
      <translation>请输入订单名称。</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>There is already an order “{name}”.</source>
      <translation>已经有订单“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Choose what is to be made.</source>
      <translation>请选择要生产的产品。</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>Type the new order first.</source>
      <translation>请先输入新订单。</translation>
    </message>
    <message>
      <location filename="../../core/answers/new_order.py"></location>
      <source>With this order, the present schedule no longer keeps the rules.</source>
      <translation>加入此订单后，当前的排程就不再符合规则。</translation>
    </message>
    <message>
      <location filename="../../core/answers/offers.py"></location>
      <source>{job} fits nowhere in this schedule.</source>
      <translation>此排程中没有可排入 {job} 的位置。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>“{change}” helps most. {measure}: {new} instead of {old}.</source>
      <translation>“{change}”改善最大。{measure}：由 {old} 变为 {new}。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Nothing is late, so there is nothing to gain for this goal. Choose another goal to see what would finish the work sooner.</source>
      <translation>没有订单延期，此目标已无改善空间。请改选其他目标，看看怎样做能更早完工。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>No change that was tried clearly helps.</source>
      <translation>试过的变更都没有明显改善。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Changes not tried: {count}.</source>
      <translation>未试算的变更：{count} 项。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>This plan has nothing that could be added to or loosened.</source>
      <translation>此计划没有可增加的资源或可放宽的规则。</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Late orders</source>
      <translation>延期订单</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>Change</source>
      <translation>变更</translation>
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
      <translation>当前的计划</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>too small to tell</source>
      <translation>差异太小，无法判断</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>none found</source>
      <translation>未找到</translation>
    </message>
    <message>
      <location filename="../../core/answers/ranking_table.py"></location>
      <source>{amount} early</source>
      <translation>提前 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/booking/consequences.py"></location>
      <source>What has happened leaves no room for these pinned starts: {jobs}.</source>
      <translation>按现场实际情况，这些锁定的开始时间已排不进去：{jobs}。</translation>
    </message>
    <message>
      <location filename="../../core/engine/anchors.py"></location>
      <source>The pinned times cannot all be kept.</source>
      <translation>无法同时保持所有锁定的时间。</translation>
    </message>
    <message>
      <location filename="../../core/engine/anchors.py"></location>
      <source>No schedule was found, though there may be one. {cause}</source>
      <translation>没有找到排程，但可行的排程仍可能存在。{cause}</translation>
    </message>
    <message>
      <location filename="../../core/engine/anchors.py"></location>
      <source>No schedule exists.</source>
      <translation>没有可行的排程。</translation>
    </message>
    <message>
      <location filename="../../core/engine/anchors.py"></location>
      <source>{machine} is taken by {jobs} then.</source>
      <translation>{machine} 此时被 {jobs} 占用。</translation>
    </message>
    <message>
      <location filename="../../core/engine/misfits.py"></location>
      <source>{job} cannot pass {machines} within their shifts without waiting in between for longer than it may (steps {first} to {last}).</source>
      <translation>{job} 无法在班次内通过 {machines}，除非中途的等待超过上限（第 {first} 至 {last} 道工序）。</translation>
    </message>
    <message>
      <location filename="../../core/engine/misfits.py"></location>
      <source>{job} needs {needed} of the crew {crew} on {machine} in step {step}, but its Count is {size}.</source>
      <translation>{job} 的第 {step} 道工序在 {machine} 上需要人力 {crew} 的数量为 {needed}，但它的“数量”（Count）只有 {size}。</translation>
    </message>
    <message>
      <location filename="../../core/engine/misfits.py"></location>
      <source>{job} needs {needed} on {machine} in step {step}, with {crews}. They work together for at most {longest}.</source>
      <translation>{job} 的第 {step} 道工序需要在 {machine} 上加工 {needed}，并用到 {crews}。它们共同的工作时段最长只有 {longest}。</translation>
    </message>
    <message>
      <location filename="../../core/engine/misfits.py"></location>
      <source>{job} needs {needed} on {machine}, whose longest working period is {longest} (step {step}).</source>
      <translation>{job} 需要在 {machine} 上加工 {needed}，但该设备最长的工作时段只有 {longest}（第 {step} 道工序）。</translation>
    </message>
    <message>
      <location filename="../../core/errors.py"></location>
      <source>The times or weights are too large to be scheduled. Check the time unit.</source>
      <translation>时间或权重太大，无法排程。请检查时间单位。</translation>
    </message>
    <message>
      <location filename="../../core/model/calendar.py"></location>
      <source>must fit</source>
      <translation>休息前做完</translation>
    </message>
    <message>
      <location filename="../../core/model/calendar.py"></location>
      <source>pause</source>
      <translation>暂停</translation>
    </message>
    <message>
      <location filename="../../core/model/calendar.py"></location>
      <source>run on</source>
      <translation>继续运转</translation>
    </message>
    <message>
      <location filename="../../core/model/changeovers.py"></location>
      <source>The changeovers name too many families. Merge similar ones.</source>
      <translation>换型表中的产品族太多。请合并相近的产品族。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} has no operation on {machines}.</source>
      <translation>{job} 缺少在 {machines} 上的工序。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} has an operation on {machine} that the plan does not ask for.</source>
      <translation>{job} 在 {machine} 上有一道计划中没有的工序。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} runs {actual} on {machine}, but needs {needed}.</source>
      <translation>{job} 在 {machine} 上加工 {actual}，但需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} leaves {machine} {actual} before its work there ends.</source>
      <translation>{job} 在 {machine} 上还差 {actual}才做完，就已离开。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} stays {actual} on {machine}, but may stay only {needed}.</source>
      <translation>{job} 在 {machine} 上停留 {actual}，但最多只能停留 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} waits {actual} before {machine}.</source>
      <translation>{job} 在进入 {machine} 之前等待了 {actual}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} waits {actual} before {machine}, but may wait only {needed}.</source>
      <translation>{job} 在进入 {machine} 之前等待了 {actual}，但最多只能等待 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} waits {actual} before {machine}, but must wait {needed}.</source>
      <translation>{job} 在进入 {machine} 之前等待了 {actual}，但必须等待 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} starts on {machine} {actual} before its previous operation ends.</source>
      <translation>{job} 的上一道工序还差 {actual}才结束，就已在 {machine} 上开工。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} starts on {machine} at {time}, before it is ready at {until}.</source>
      <translation>{job} 于 {time} 在 {machine} 上开始，但它要到 {until} 才就绪。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} starts at {time}, but must wait for {other}, which ends at {until}.</source>
      <translation>{job} 于 {time} 开始，但必须等 {other} 在 {until} 完工。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} starts at {time}, but is pinned to {until}.</source>
      <translation>{job} 于 {time} 开始，但它已锁定在 {until}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} has already begun on {machine}, and runs there from {time} to {until}.</source>
      <translation>{job} 已在 {machine} 上开工，从 {time} 加工到 {until}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} and {other} overlap on {machine} for {actual}, from {time}.</source>
      <translation>{job} 与 {other} 在 {machine} 上从 {time} 起重叠了 {actual}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} follows {other} on {machine} after {actual}, but the changeover takes {needed}.</source>
      <translation>在 {machine} 上，{job} 与前面的 {other} 只相隔 {actual}，但换型需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} follows {other} on {machine} after {actual} of working time, but the changeover takes {needed}.</source>
      <translation>在 {machine} 上，{job} 与前面的 {other} 只相隔 {actual}的工作时间，但换型需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} needs {crew} on {machine} at {time}, when {load} are needed, of {size}.</source>
      <translation>{job} 于 {time} 在 {machine} 上需要 {crew}，但那时的总需求为 {load}，而可用的只有 {size}。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} runs on {machine} at {time}, outside its working time.</source>
      <translation>{job} 于 {time} 在 {machine} 上加工，不在该设备的工作时间内。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{job} needs {crew} on {machine} at {time}, outside its working time.</source>
      <translation>{job} 于 {time} 在 {machine} 上需要 {crew}，但不在该人力的工作时间内。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>The schedule belongs to another plan.</source>
      <translation>这份排程属于另一个计划。</translation>
    </message>
    <message>
      <location filename="../../core/model/checker.py"></location>
      <source>{machine} (step {number})</source>
      <translation>{machine}（第 {number} 道工序）</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>seconds</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>minutes</source>
      <translation>分钟</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>hours</source>
      <translation>小时</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>s</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>min</source>
      <translation>分钟</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>h</source>
      <translation>小时</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>The time unit must be seconds, minutes or hours, not “{unit}”.</source>
      <translation>时间单位必须是 seconds（秒）、minutes（分钟）或 hours（小时），不能是“{unit}”。</translation>
    </message>
    <message>
      <location filename="../../core/model/clock.py"></location>
      <source>A time unit must hold at least one tick.</source>
      <translation>一个时间单位至少要包含一个刻度。</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Finish everything soonest (makespan)</source>
      <translation>尽早全部完工（最大完工时间）</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Total time</source>
      <translation>最大完工时间</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Finish early on average (total completion)</source>
      <translation>平均尽早完工（总完工时间）</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Sum of finish times</source>
      <translation>总完工时间</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Be as little late as possible (tardiness)</source>
      <translation>尽量减少延期（总延期时间）</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Sum of delays</source>
      <translation>总延期时间</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Keep the worst delay small (max lateness)</source>
      <translation>使最严重的延期最小（最大延期）</translation>
    </message>
    <message>
      <location filename="../../core/model/objective.py"></location>
      <source>Greatest lateness</source>
      <translation>最大延期</translation>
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
      <translation>设备</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The plan has no {things}.</source>
      <translation>计划中没有{things}。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The plan has {count:,} {things}; the limit is {limit:,}.</source>
      <translation>计划中的{things}数量为 {count:,}，上限是 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>Two {things} are named “{name}”.</source>
      <translation>有两个{things}的名称都是“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The plan needs one row of values for each job.</source>
      <translation>计划中每个工件都需要一行数据。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The plan needs one row of values for each machine.</source>
      <translation>计划中每台设备都需要一行数据。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>{job} has no time on any machine.</source>
      <translation>{job} 在任何设备上都没有加工时间。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>{job} has a step without a machine, or with impossible times.</source>
      <translation>{job} 有一道工序没有设备，或时间不合理。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>Only steps that do not wait for one another can have a transport time.</source>
      <translation>只有不必互相等待的工序才能有运输时间。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The shifts of all machines must repeat together.</source>
      <translation>所有设备的班次必须以相同的周期重复。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>There is no goal “{name}”.</source>
      <translation>没有名为“{name}”的目标。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The goal “{goal}” needs due dates: fill in Due.</source>
      <translation>目标“{goal}”需要交期：请填写“交期”（Due）。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>These jobs wait for one another in a circle: {jobs}.</source>
      <translation>这些工件互相等待，形成循环：{jobs}。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>{job} would take over a century. Check its times.</source>
      <translation>{job} 耗时将超过一百年。请检查它的时间。</translation>
    </message>
    <message>
      <location filename="../../core/model/plan.py"></location>
      <source>The schedule could run past the year 9999. Check the Start and the time unit.</source>
      <translation>排程可能超过公元 9999 年。请检查开始时间（Start）和时间单位。</translation>
    </message>
    <message>
      <location filename="../../core/model/progress.py"></location>
      <source>started</source>
      <translation>已开始</translation>
    </message>
    <message>
      <location filename="../../core/model/progress.py"></location>
      <source>done</source>
      <translation>已完工</translation>
    </message>
    <message>
      <location filename="../../core/model/progress.py"></location>
      <source>scrapped</source>
      <translation>已报废</translation>
    </message>
    <message>
      <location filename="../../core/model/progress.py"></location>
      <source>not started</source>
      <translation>未开始</translation>
    </message>
    <message>
      <location filename="../../core/model/trimming.py"></location>
      <source>Every job is done or scrapped, so there is nothing left to plan.</source>
      <translation>所有工件都已完工或报废，没有需要排程的工件。</translation>
    </message>
    <message>
      <location filename="../../core/replan/cells.py"></location>
      <source>The time {time} cannot be written exactly in a cell.</source>
      <translation>时间 {time} 无法精确地写入单元格。</translation>
    </message>
    <message>
      <location filename="../../core/replan/interruptions.py"></location>
      <source>{job} is already released, and needs {machine} from {start} to {end}, during the breakdown.</source>
      <translation>{job} 已经投料，且从 {start} 到 {end} 需要 {machine}，正好在故障期间。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{job} is already released.</source>
      <translation>{job} 已经投料。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{job} cannot start before {time}.</source>
      <translation>{job} 不能在 {time} 之前开始。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{job} must end before {other} starts.</source>
      <translation>{job} 必须在 {other} 开始之前完工。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{machine} is not working then.</source>
      <translation>{machine} 此时不工作。</translation>
    </message>
    <message>
      <location filename="../../core/replan/mover.py"></location>
      <source>{machine} is not free then.</source>
      <translation>{machine} 此时不空闲。</translation>
    </message>
    <message>
      <location filename="../../core/replan/recording.py"></location>
      <source>The breakdown must end after it begins.</source>
      <translation>故障的结束时间必须晚于开始时间。</translation>
    </message>
    <message>
      <location filename="../../core/replan/replanning.py"></location>
      <source>{job} misses its date, and finishes at {time}.</source>
      <translation>{job} 赶不上交期，将于 {time} 完工。</translation>
    </message>
    <message>
      <location filename="../../core/replan/replanning.py"></location>
      <source>{job} has no due date to meet.</source>
      <translation>{job} 没有指定交期。</translation>
    </message>
    <message>
      <location filename="../../core/replan/situation.py"></location>
      <source>These pins can no longer be kept, and will go: {jobs}.</source>
      <translation>这些工件已无法保持锁定，将取消锁定：{jobs}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/situation.py"></location>
      <source>“Now” cannot be before the plan's start.</source>
      <translation>“现在”不能早于计划的开始时间。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/differences.py"></location>
      <source>empty</source>
      <translation>空</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>The families were taken from the column “{name}”.</source>
      <translation>产品族取自“{name}”列。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>New machines: {names}.</source>
      <translation>新设备：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>The list has no column for these machines, so its jobs skip them: {names}.</source>
      <translation>清单中没有这些设备的列，所以清单中的工件不经过它们：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>The list has the machines in another order. The line keeps the plan's order.</source>
      <translation>清单中的设备顺序不同。生产线仍沿用计划的顺序。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/headings.py"></location>
      <source>The list says nothing of: {names}. Known jobs keep theirs, and new jobs have none.</source>
      <translation>清单中没有这些数据：{names}。原有工件保留原值，新工件则留空。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Running</source>
      <translation>进行中</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Planned again</source>
      <translation>重新排入</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Already over</source>
      <translation>已结束</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Changed</source>
      <translation>有变更</translation>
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
      <translation>未变更</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>{name}: {count:,}.</source>
      <translation>{name}：{count:,}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is still listed, but should be over by the Start, and is left out.</source>
      <translation>仍在清单中，但应在开始时间前完工，因此不排入。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Its work is over.</source>
      <translation>已加工完毕。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is not listed any more. Its pin goes with it.</source>
      <translation>已不在清单中，其锁定也一并取消。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is not listed any more.</source>
      <translation>已不在清单中。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It should be over by the Start, but is still listed.</source>
      <translation>应在开始时间前完工，但仍在清单中。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is not listed any more, but has begun, so it stays.</source>
      <translation>已不在清单中，但已经开工，所以保留。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It is still listed, but is over, and is not planned again.</source>
      <translation>仍在清单中，但已经结束，不再排入。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>It has begun, and goes on.</source>
      <translation>已经开工，继续加工。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>Not taken from the list: {changes}.</source>
      <translation>未采用清单中的这些内容：{changes}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>The list brings new or changed routes: {names}.</source>
      <translation>清单含有新的或变更过的工艺路线：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/replan/updating/update.py"></location>
      <source>The list has no sheet {name}, so new orders have no due date yet.</source>
      <translation>清单没有工作表 {name}，所以新订单还没有交期。</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Old release</source>
      <translation>原投料时间</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>New release</source>
      <translation>新投料时间</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>New finish</source>
      <translation>新完工时间</translation>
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
      <translation>推迟 {amount} 开始</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Starts {amount} earlier</source>
      <translation>提前 {amount} 开始</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Same release, other steps</source>
      <translation>投料时间不变，工序不同</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Same release, other machine</source>
      <translation>投料时间不变，设备不同</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>Same release, other times</source>
      <translation>投料时间不变，工序时间不同</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>and {count:,} more</source>
      <translation>另有 {count:,} 项</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>no longer on {machine}</source>
      <translation>不再经过 {machine}</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>also on {machine}, at {time}</source>
      <translation>另于 {time} 在 {machine} 加工</translation>
    </message>
    <message>
      <location filename="../../core/report/changes.py"></location>
      <source>on {machine} instead of {old}, at {time}</source>
      <translation>由 {old} 改到 {machine}，{time} 开始</translation>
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
      <translation>延期</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>Not given</source>
      <translation>未填写</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>On time</source>
      <translation>按期</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>Under 1 h to spare</source>
      <translation>余量不足 1 小时</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>Up to a day late</source>
      <translation>延期一天以内</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>Over a day late</source>
      <translation>延期超过一天</translation>
    </message>
    <message>
      <location filename="../../core/report/colours.py"></location>
      <source>No due date</source>
      <translation>无交期</translation>
    </message>
    <message>
      <location filename="../../core/report/columns.py"></location>
      <source>{heading} ({unit})</source>
      <translation>{heading} ({unit})</translation>
    </message>
    <message>
      <location filename="../../core/report/columns.py"></location>
      <source>{amount} late</source>
      <translation>延期 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/columns.py"></location>
      <source>on time</source>
      <translation>按期</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>d</source>
      <translation>天</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Everything is at least {amount} early.</source>
      <translation>全部至少提前 {amount}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Nothing is late.</source>
      <translation>全部按期。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{measure}: {value}.</source>
      <translation>{measure}：{value}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>None late so far, {count:,} in doubt.</source>
      <translation>目前没有延期，{count:,} 个待确认。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Proven best.</source>
      <translation>已证明为最优解。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{measure}: {value}</source>
      <translation>{measure}：{value}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>As good as the sheet's order</source>
      <translation>与原表顺序持平</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{amount} worse than the sheet's order</source>
      <translation>比原表顺序差 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{amount} less delay than the sheet's order</source>
      <translation>比原表顺序少延期 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{amount} more to spare than the sheet's order</source>
      <translation>比原表顺序多 {amount} 余量</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Worst delay {amount} less than the sheet's order</source>
      <translation>最大延期比原表顺序少 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{amount} sooner than the sheet's order</source>
      <translation>比原表顺序提前 {amount}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>{share} less delay than the sheet's order</source>
      <translation>延期比原表顺序少 {share}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Jobs finish {share} sooner than in the sheet's order</source>
      <translation>工件完工比原表顺序快 {share}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Proven best for this goal</source>
      <translation>已证明为此目标的最优解</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Within {percent}% of the best possible</source>
      <translation>与最优解相差不超过 {percent}%</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Not proven best</source>
      <translation>未证明为最优</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Already released: {fact}</source>
      <translation>已投料：{fact}</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>Released jobs break {count:,} more rules.</source>
      <translation>已投料的工件还违反了 {count:,} 项规则。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>No schedule can have everything more than {bound} early.</source>
      <translation>任何排程都不可能让全部提前超过 {bound}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>No schedule can be shorter than {bound}.</source>
      <translation>任何排程都不可能短于 {bound}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>No schedule can do better than {bound}.</source>
      <translation>任何排程都不可能优于 {bound}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>The same as the sheet's own order.</source>
      <translation>与工作表原本的顺序相同。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>That is {amount} worse than the sheet's own order.</source>
      <translation>比工作表原本的顺序差了 {amount}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>That is {amount} better than the sheet's own order.</source>
      <translation>比工作表原本的顺序好 {amount}。</translation>
    </message>
    <message>
      <location filename="../../core/report/figures.py"></location>
      <source>That saves {amount} ({share:.1%}) against the sheet's own order.</source>
      <translation>比工作表原本的顺序节省 {amount}（{share:.1%}）。</translation>
    </message>
    <message>
      <location filename="../../core/report/labels.py"></location>
      <source>Family</source>
      <translation>产品族</translation>
    </message>
    <message>
      <location filename="../../core/report/labels.py"></location>
      <source>Step name</source>
      <translation>工序名称</translation>
    </message>
    <message>
      <location filename="../../core/report/labels.py"></location>
      <source>Order</source>
      <translation>订单</translation>
    </message>
    <message>
      <location filename="../../core/report/labels.py"></location>
      <source>{crew} ({count})</source>
      <translation>{crew} ({count})</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Order due</source>
      <translation>订单交期</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Order lateness</source>
      <translation>订单延期</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>No.</source>
      <translation>序号</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Release</source>
      <translation>投料</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>First machine</source>
      <translation>首台设备</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Pinned</source>
      <translation>已锁定</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Begin changeover by</source>
      <translation>最晚开始换型</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Changeover</source>
      <translation>换型</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Machine</source>
      <translation>设备</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Start</source>
      <translation>开始时间</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Paused</source>
      <translation>暂停</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Leaves</source>
      <translation>离开</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Needs</source>
      <translation>所需人力</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Goes on to</source>
      <translation>下道设备</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Crew</source>
      <translation>人力</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Needed</source>
      <translation>需求数</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>In use then</source>
      <translation>当时使用数</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Operations</source>
      <translation>工序数</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Busy</source>
      <translation>加工时间</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Utilisation</source>
      <translation>利用率</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Held after work</source>
      <translation>完工后占用</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Count</source>
      <translation>数量</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Most in use</source>
      <translation>最高使用数</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Complete, with transport</source>
      <translation>完工（含运输）</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Complete</source>
      <translation>完工</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Weight</source>
      <translation>权重</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>What is wrong</source>
      <translation>问题</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Scrapped</source>
      <translation>已报废</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Progress</source>
      <translation>进度</translation>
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
      <translation>延期</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Interrupted</source>
      <translation>已中断</translation>
    </message>
    <message>
      <location filename="../../core/report/listings.py"></location>
      <source>Due</source>
      <translation>交期</translation>
    </message>
    <message>
      <location filename="../../core/search/search.py"></location>
      <source>The setting “{name}” must be a number from {least} up, not {value}.</source>
      <translation>设置“{name}”必须是不小于 {least} 的数字，不能是 {value}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>The file is empty.</source>
      <translation>文件为空。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>There is nothing to paste. Copy the table's cells first.</source>
      <translation>没有可粘贴的内容。请先复制表格的单元格。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>“{name}” is a folder, not a file.</source>
      <translation>“{name}”是文件夹，不是文件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>The file “{name}” does not exist.</source>
      <translation>文件“{name}”不存在。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>“{name}” is locked by another program, or you may not read it.</source>
      <translation>“{name}”已被其他程序锁定，或您没有读取权限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>“{name}” cannot be read: {cause}</source>
      <translation>无法读取“{name}”：{cause}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/book.py"></location>
      <source>The file is larger than the limit of {limit} MB.</source>
      <translation>文件超过 {limit} MB 的上限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>The cells below the grid were not read.</source>
      <translation>矩阵下方的单元格未读取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>The cells beside the grid were not read.</source>
      <translation>矩阵旁边的单元格未读取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>This grid was read as the changeovers of {name} alone.</source>
      <translation>此矩阵已视为 {name} 专用的换型时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>“{text}” names no machine of the line, so this grid holds for every machine.</source>
      <translation>“{text}”不是生产线上的设备，所以此矩阵适用于所有设备。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>The rows were read as From, and the columns as To. Write From/To or To/From in this corner to settle it.</source>
      <translation>已将行视为“从”（From）、列视为“到”（To）。请在此左上角单元格中填写 From/To 或 To/From 以明确方向。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>“{text}” was read as no changeover. To avoid a change, give it a long time.</source>
      <translation>“{text}”已视为无需换型。要避免这种切换，请填写很长的时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>Half of the grid is empty, so those directions need no changeover.</source>
      <translation>矩阵有一半是空的，所以那些方向无需换型。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/changeover_grid.py"></location>
      <source>Empty cells of the grid, such as this one, were read as no changeover.</source>
      <translation>矩阵中的空白单元格（例如这一格）已视为无需换型。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/choices.py"></location>
      <source>Waits</source>
      <translation>等待时间</translation>
    </message>
    <message>
      <location filename="../../core/sheets/choices.py"></location>
      <source>Setup</source>
      <translation>准备时间</translation>
    </message>
    <message>
      <location filename="../../core/sheets/choices.py"></location>
      <source>Priority</source>
      <translation>优先级</translation>
    </message>
    <message>
      <location filename="../../core/sheets/clipboard.py"></location>
      <source>The numbers come as Excel displays them, which may be rounded. To get all their digits, copy one unbroken range of cells.</source>
      <translation>粘贴的是 Excel 中显示的数字，可能已四舍五入。要获得完整的位数，请复制一个连续的单元格区域。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>{jobs}, {machines}, {unit}, {rule}.</source>
      <translation>{jobs}，{machines}，单位为{unit}，{rule}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>1 job</source>
      <translation>1 个工件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>{count:,} jobs</source>
      <translation>{count:,} 个工件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>1 machine</source>
      <translation>1 台设备</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>{count:,} machines</source>
      <translation>{count:,} 台设备</translation>
    </message>
    <message>
      <location filename="../../core/sheets/description.py"></location>
      <source>{line} Kept as notes: {names}.</source>
      <translation>{line}保留为备注：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>{mark} Late</source>
      <translation>{mark} 延期</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>{mark} Stays on</source>
      <translation>{mark} 停留</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>{mark} Hit by a breakdown</source>
      <translation>{mark} 受故障影响</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>Not working</source>
      <translation>不工作</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>All in use</source>
      <translation>全部占用</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>and more</source>
      <translation>其余未列出</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/gantt.py"></location>
      <source>Drawn to the nearest {length} {unit}. The other sheets have the exact times.</source>
      <translation>图的精度为 {length} {unit}。精确的时间请见其他工作表。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/overwriting.py"></location>
      <source>It holds other work, which would be lost. Choose another name.</source>
      <translation>文件中有其他内容，覆盖后会丢失。请改用其他名称。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Replanned without a search</source>
      <translation>未经搜索的重排</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Automatic</source>
      <translation>自动</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Jobs taken in a given order</source>
      <translation>按指定顺序排入工件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Saved with the plan</source>
      <translation>随计划保存</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Read from a file</source>
      <translation>从文件读取</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>no</source>
      <translation>否</translation>
    </message>
    <message>
      <location filename="../../core/sheets/export/summary.py"></location>
      <source>Arranged by the planner</source>
      <translation>由计划员安排</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/delimited.py"></location>
      <source>Row {number} has a quotation mark that is not closed, or a cell that is too long.</source>
      <translation>第 {number} 行有未闭合的引号，或有单元格过长。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Western European (Windows-1252)</source>
      <translation>西欧（Windows-1252）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Traditional Chinese (Big5)</source>
      <translation>繁体中文（Big5）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Simplified Chinese (GBK)</source>
      <translation>简体中文（GBK）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Japanese (Shift-JIS)</source>
      <translation>日语（Shift-JIS）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Central European (Windows-1250)</source>
      <translation>中欧（Windows-1250）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Cyrillic (Windows-1251)</source>
      <translation>西里尔文（Windows-1251）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Korean (Windows-949)</source>
      <translation>韩语（Windows-949）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>The file cannot be read in the encoding “{name}”.</source>
      <translation>无法以“{name}”编码读取此文件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>Row {number} holds a damaged character.</source>
      <translation>第 {number} 行有损坏的字符。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/encodings.py"></location>
      <source>The file does not say how its text is encoded. It was read as {name}: check the names.</source>
      <translation>文件未注明文本编码，已按 {name} 读取：请检查名称是否正确。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Open it in Excel and save it as .xlsx.</source>
      <translation>请用 Excel 打开，再另存为 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Export the table from the program that made it, as .xlsx or .csv.</source>
      <translation>请从创建它的程序将表格导出为 .xlsx 或 .csv。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Copy its table into Excel, check the cells, and save it as .xlsx.</source>
      <translation>请将其中的表格复制到 Excel，检查单元格，再另存为 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Ask for the spreadsheet that it was made from, or type the table into a new plan.</source>
      <translation>请索取原始的电子表格，或将表格录入新计划。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Unpack it, and open the spreadsheet inside.</source>
      <translation>请先解压缩，再打开其中的电子表格。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an XML file, but not a spreadsheet</source>
      <translation>电子表格以外的 XML 文件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>in an early Excel format</source>
      <translation>早期格式的 Excel 文件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a compressed folder (.zip, .7z, .rar or .gz)</source>
      <translation>压缩包（.zip、.7z、.rar 或 .gz）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a Word document</source>
      <translation>Word 文档</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a PowerPoint presentation</source>
      <translation>PowerPoint 演示文稿</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an e-mail</source>
      <translation>电子邮件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Save its attachment, and open that.</source>
      <translation>请先保存附件，再打开附件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a PDF document</source>
      <translation>PDF 文档</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a picture</source>
      <translation>图片</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a Rich Text document (.rtf)</source>
      <translation>RTF 文档（.rtf）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a database</source>
      <translation>数据库</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a dBase table (.dbf)</source>
      <translation>dBase 数据表（.dbf）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a SYLK table (.slk)</source>
      <translation>SYLK 表格（.slk）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a Data Interchange Format table (.dif)</source>
      <translation>数据交换格式的表格（.dif）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a JSON file</source>
      <translation>JSON 文件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>a shortcut</source>
      <translation>快捷方式</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>Open the file that it leads to.</source>
      <translation>请打开它所指向的文件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an Excel binary workbook (.xlsb)</source>
      <translation>Excel 二进制工作簿（.xlsb）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an Apple Numbers or Pages document</source>
      <translation>Apple Numbers 或 Pages 文档</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>In Numbers, choose File &gt; Export To &gt; Excel.</source>
      <translation>请在 Numbers 中选择“文件”&gt;“导出为”&gt;“Excel”。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an OpenDocument text or presentation</source>
      <translation>OpenDocument 文本文档或演示文稿</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>an XPS document</source>
      <translation>XPS 文档</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/foreign.py"></location>
      <source>The file is {what}, which cannot be read. {way_out}</source>
      <translation>无法读取这种文件：{what}。{way_out}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/package.py"></location>
      <source>The workbook unpacks to more than the limit of {limit} MB.</source>
      <translation>工作簿解压缩后超过 {limit} MB 的上限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/refusals.py"></location>
      <source>The file has more than the limit of {limit} cells.</source>
      <translation>文件超过 {limit} 个单元格的上限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/refusals.py"></location>
      <source>The file is damaged or incomplete. Open it in Excel and save it again as .xlsx.</source>
      <translation>文件已损坏或不完整。请用 Excel 打开，再另存为 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/refusals.py"></location>
      <source>The file is damaged, or is not an Excel workbook or CSV file. Open it in the program that made it, and save it as .xlsx or .csv.</source>
      <translation>文件已损坏，或不是 Excel 工作簿或 CSV 文件。请用创建它的程序打开，再另存为 .xlsx 或 .csv。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/refusals.py"></location>
      <source>The workbook is protected by a password. Save a copy without one, and open that.</source>
      <translation>工作簿受密码保护。请另存一份没有密码的副本，再打开该副本。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/web_page.py"></location>
      <source>The file ends in the middle of a table. Check that the last rows are all there.</source>
      <translation>文件在表格中途就结束了。请检查最后几行是否齐全。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/web_page.py"></location>
      <source>The file is a web page whose sheets are kept in a folder beside it. Open it in Excel, with that folder in place, and save it as .xlsx.</source>
      <translation>此文件是网页，它的工作表存放在旁边的文件夹中。请保留该文件夹，用 Excel 打开文件，再另存为 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/web_page.py"></location>
      <source>The file is a web page without a table. Export the list again, as .xlsx or .csv.</source>
      <translation>此文件是没有表格的网页。请重新将列表导出为 .xlsx 或 .csv。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/web_page.py"></location>
      <source>Several tables with the same headings were read as one.</source>
      <translation>标题相同的多个表格已合并读取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/formats/xls.py"></location>
      <source>Formulas without a result, the first in {place}, were read as empty cells.</source>
      <translation>没有计算结果的公式已视为空白单元格，第一个位于 {place}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/grid.py"></location>
      <source>The formula has no stored result. Open the file in Excel and save it.</source>
      <translation>此公式没有保存计算结果。请用 Excel 打开文件并保存。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/grid.py"></location>
      <source>The cell holds the error {text} instead of a value.</source>
      <translation>单元格的内容是错误 {text}，不是数值。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/grid.py"></location>
      <source>“{text}” is not a range of cells such as C5:H24.</source>
      <translation>“{text}”不是单元格区域（例如 C5:H24）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/in_memory.py"></location>
      <source>Give the tables as a dict from each one's name to its rows.</source>
      <translation>请以 dict 提供表格，将每个表格的名称对应到它的各行。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/in_memory.py"></location>
      <source>The rows list their columns in different orders, so the line's is in doubt.</source>
      <translation>各行的列顺序不同，所以无法确定生产线的顺序。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/in_memory.py"></location>
      <source>A table is a list of rows, either all dicts or all lists.</source>
      <translation>表格是由各行组成的 list，各行须全为 dict 或全为 list。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/in_memory.py"></location>
      <source>A cell cannot hold {value}. Use a text, a number, None, or a date or time without a time zone.</source>
      <translation>单元格不能存放 {value}。请使用文本、数字、None，或不含时区的日期或时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>The sheet “{name}” was read. These could also be the job table: {others}</source>
      <translation>已读取工作表“{name}”。这些工作表也可能是工件表：{others}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>These quantities belong to the products in the sheet “{name}”, but a line is read from one table. For a job shop, say that this sheet holds Jobs, and that one Routes.</source>
      <translation>这些数量属于工作表“{name}”中的产品，但生产线只从一个表格读取。如果是作业车间，请指定此工作表为“工件”（Jobs），那个工作表为“工艺路线”（Routes）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>Needed: a row for each job with its name and a column of times for each machine, or the three columns Job, Machine and Time.</source>
      <translation>需要：每个工件一行，含名称及每台设备各一列的加工时间；或是 Job（工件）、Machine（设备）、Time（时间）三列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>Needed: the columns {names}.</source>
      <translation>需要的列：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>This is not a table of job times.</source>
      <translation>这不是工件加工时间表。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>Found: the columns {names}.</source>
      <translation>找到的列：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>A list of orders needs its routes, on another sheet or in a second file.</source>
      <translation>订单列表还需要工艺路线，可放在另一个工作表或另一个文件中。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/job_sheet.py"></location>
      <source>Other sheets: {names}</source>
      <translation>其他工作表：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/jobs_reader.py"></location>
      <source>The workbook has no sheet {name}.</source>
      <translation>工作簿中没有工作表 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/kept/runs.py"></location>
      <source>The schedule does not belong to its plan.</source>
      <translation>此排程与其计划不符。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/kept/runs.py"></location>
      <source>What the floor got</source>
      <translation>已下达现场的排程</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/arrivals.py"></location>
      <source>The dates in “{name}” have no effect until you give the plan a Start.</source>
      <translation>为计划设置开始时间（Start）之前，“{name}”中的日期不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>The decimal mark is unclear. “{text}” was read as {result}.</source>
      <translation>小数点符号不明确。“{text}”已读取为 {result}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>The order of day and month is unclear. “{text}” was read as {result}.</source>
      <translation>日和月的顺序不明确。“{text}”已读取为 {result}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>“{text}” and its like were read as fractions.</source>
      <translation>“{text}”及类似的内容已读取为分数。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>“{text}” may be hours and minutes, or minutes and seconds. It was read as {result}.</source>
      <translation>“{text}”可能是时和分，也可能是分和秒。已读取为 {result}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/body.py"></location>
      <source>The machines seem to be sorted as text, and were taken in that order: {names}. Check that jobs pass them so.</source>
      <translation>设备似乎是按文本排序的，已按此顺序读取：{names}。请确认工件是否按此顺序通过。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>The cells {range} are merged. Give each its own value.</source>
      <translation>{range} 是合并单元格。请为每个单元格分别填值。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>Some rows end early, and their missing times were read as skips: {rows}</source>
      <translation>有些行提前结束，缺少的时间已视为跳过设备：{rows}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>Hidden or filtered rows were read like the others: {rows}</source>
      <translation>隐藏或筛选掉的行也已一并读取：{rows}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>Hidden columns were read like the others: {columns}</source>
      <translation>隐藏的列也已一并读取：{columns}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/cell_checks.py"></location>
      <source>Cells that are struck through were read like the others: {places}. Empty them if they no longer count.</source>
      <translation>有删除线的单元格也已一并读取：{places}。如果已作废，请将它们清空。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>The table has no column “{name}”.</source>
      <translation>表格中没有“{name}”列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>There is no role “{role}”. Choose from {roles}.</source>
      <translation>没有“{role}”这种用途。可选择：{roles}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>There is already a column for {name}.</source>
      <translation>已经有一列用于 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>“{name}” has no effect here. It is a column of another shop: {shops}.</source>
      <translation>“{name}”在这里不起作用。它是其他生产类型的列：{shops}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>“{name}” has no effect. Did you mean {meant}?</source>
      <translation>“{name}”不起作用。您是指 {meant} 吗？</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>“{name}” was read as {role}.</source>
      <translation>“{name}”已视为 {role}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/chosen.py"></location>
      <source>“{name}” was kept as a note, as another column gives {column}.</source>
      <translation>“{name}”已保留为备注，因为 {column} 已由另一列提供。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/extraction.py"></location>
      <source>There is already a machine “{name}”.</source>
      <translation>已经有名为“{name}”的设备。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/extraction.py"></location>
      <source>The table has {count:,} jobs; the limit is {limit:,}.</source>
      <translation>表格中有 {count:,} 个工件，上限是 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/extraction.py"></location>
      <source>The table has {count:,} machines; the limit is {limit:,}.</source>
      <translation>表格中有 {count:,} 台设备，上限是 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/frame.py"></location>
      <source>The sheet has too many cells. The limit is {jobs:,} jobs and {machines} machines.</source>
      <translation>工作表的单元格太多。上限是 {jobs:,} 个工件、{machines} 台设备。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>Another table seems to begin here. It was not read.</source>
      <translation>这里似乎是另一个表格的开头，未读取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{name}” holds words, so it is not a machine.</source>
      <translation>“{name}”的内容是文字，所以不是设备。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{text}” names machines, but was kept as a note. Every job passes the machines in the order of the columns.</source>
      <translation>“{text}”列出了设备，但已保留为备注。每个工件都按各列的顺序通过设备。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{name}” was read as a machine. Check that it is one.</source>
      <translation>“{name}”已视为设备。请确认是否正确。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>These headings are not known, and were read as machines: {names}. Check that none is something else, such as a quantity or a price.</source>
      <translation>无法识别这些标题，已视为设备：{names}。请确认其中没有数量、价格等其他数据。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>No unit was understood, so the numbers are {unit}.</source>
      <translation>未能识别单位，所以数字的单位是{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{name}” was kept as a note, not as a machine.</source>
      <translation>“{name}”已保留为备注，不视为设备。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>“{name}” was kept as a note, and has no effect on the schedule.</source>
      <translation>“{name}”已保留为备注，不影响排程。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>This column has numbers but no heading, and was left out.</source>
      <translation>这一列有数字但没有标题，已忽略。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>The dates in “{name}” were kept as a note.</source>
      <translation>“{name}”中的日期已保留为备注。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_columns.py"></location>
      <source>This column adds up the others, so it is not a machine.</source>
      <translation>这一列是其他列的合计，所以不是设备。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_names.py"></location>
      <source>The first column was taken as job numbers, not as times.</source>
      <translation>第一列已视为工件编号，而非加工时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>“{name}” was read as a job, not as a total.</source>
      <translation>“{name}”已视为工件，而非合计。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>This row adds up those above it, so it was left out.</source>
      <translation>这一行是上方各行的合计，已忽略。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>This row adds up those above it, but was read as a job.</source>
      <translation>这一行等于上方各行的合计，但仍视为工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>“{name}” does not look like a job, and was left out.</source>
      <translation>“{name}”看起来不像工件，已忽略。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>“{name}” stands out, but was read as a job.</source>
      <translation>“{name}”与其他行不太一样，但仍视为工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_rows.py"></location>
      <source>“{name}” has no times, and was taken as a note.</source>
      <translation>“{name}”没有加工时间，已视为备注。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The table has too many jobs; the limit is {limit:,}.</source>
      <translation>表格中的工件太多，上限是 {limit:,}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The numbers in {range} lie outside the table, and were not read.</source>
      <translation>{range} 的数字在表格之外，未读取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The header is repeated here. The rows below it were read as more jobs.</source>
      <translation>标题行在这里重复出现，其下各行已视为更多的工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>There is no header, so the machines were named M1, M2 and so on.</source>
      <translation>没有标题行，所以设备依次命名为 M1、M2 等。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>No column names the jobs, so they were named J1, J2 and so on.</source>
      <translation>没有工件名称列，所以工件依次命名为 J1、J2 等。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The machines count down. They were taken in the sheet's order.</source>
      <translation>设备的编号是递减的，已按工作表中的顺序读取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/job_table.py"></location>
      <source>The numbers in the first row were taken as the machines' names.</source>
      <translation>第一行的数字已视为设备名称。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>The columns “{job}”, “{machine}” and “{time}” were read as job, machine and time.</source>
      <translation>“{job}”、“{machine}”和“{time}”三列已分别视为工件、设备和时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>“{name}” was read as the order of each job's steps.</source>
      <translation>“{name}”已视为各工件的工序顺序。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>“{name}” was kept as a note, so “{time}” is the time for the whole job. If it is the time for one piece, give this column the role Qty.</source>
      <translation>“{name}”已保留为备注，所以“{time}”是整个工件的时间。如果那是单件工时，请将这一列的用途设为“数量”（Qty）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>“{name}” was kept as a note, not as a time.</source>
      <translation>“{name}”已保留为备注，不视为时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/long_table.py"></location>
      <source>“{name}” was kept as a note. Check that it does not name the machines.</source>
      <translation>“{name}”已保留为备注。请确认它不是设备名称。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/machine_names.py"></location>
      <source>“{name}” was read as a machine of its own. Did you mean {meant}?</source>
      <translation>“{name}”已视为另一台设备。您是指 {meant} 吗？</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/machine_names.py"></location>
      <source>The machines stand in alphabetical order. Check that jobs pass them so: {names}</source>
      <translation>设备是按字母顺序排列的。请确认工件是否按此顺序通过：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>The numbers in “{name}” were read as times since Start. If they are dates, format them as dates.</source>
      <translation>“{name}”中的数字已视为从开始时间（Start）起算的时间。如果它们是日期，请设为日期格式。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>“{text}” and its like were read as dates.</source>
      <translation>“{text}”及类似的内容已读取为日期。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>“{text}” and its like were read as times since the plan's beginning. If they are dates, write them like {date}.</source>
      <translation>“{text}”及类似的内容已视为从计划开始起算的时间。如果它们是日期，请写成 {date} 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/moments.py"></location>
      <source>Every date in “{name}” has the time 00:00, so jobs are due as that day begins. For the end of the day, write or format the dates without a time.</source>
      <translation>“{name}”中每个日期的时间都是 00:00，所以交期是当天零点。如果是指当天结束，请只写日期，或设为不含时间的日期格式。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/orientation.py"></location>
      <source>The labels leave a doubt. Each column was read as a job.</source>
      <translation>行和列的标题不够明确，已将每一列视为一个工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/orientation.py"></location>
      <source>The labels disagree. Each row was read as a job.</source>
      <translation>行和列的标题互相矛盾，已将每一行视为一个工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The table has more than the limit of {jobs:,} jobs or {machines} machines.</source>
      <translation>表格超过 {jobs:,} 个工件或 {machines} 台设备的上限。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>{name} must be filled in.</source>
      <translation>必须填写 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>{job} already has a time on {machine}. On a line, a job passes each machine once.</source>
      <translation>{job} 在 {machine} 上已有加工时间。在生产线上，工件只经过每台设备一次。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The time is missing. Write 0 if the job skips this machine.</source>
      <translation>缺少加工时间。如果工件跳过这台设备，请填 0。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The step needs a number.</source>
      <translation>工序号必须是数字。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>Rows without a job were given the job above them.</source>
      <translation>没有工件的行，已沿用上方的工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>“{name}” was read as the job “{meant}”.</source>
      <translation>“{name}”已视为工件“{meant}”。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>{job} goes from {before} to {after}</source>
      <translation>{job} 从 {before} 到 {after}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>The jobs visit the machines in different orders, so this is not a line: {visits}.</source>
      <translation>各工件经过设备的顺序不同，所以这不是一条生产线：{visits}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/pivot.py"></location>
      <source>A job can have only one {name}, but this one has {values}.</source>
      <translation>一个工件只能有一个 {name}，但此工件有 {values}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>This column has no effect on the schedule.</source>
      <translation>这一列不影响排程。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>Going by this title, the rows hold for {name} alone.</source>
      <translation>根据此标题判断，各行只适用于 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>“{text}” has no effect on the rows below it.</source>
      <translation>“{text}”对其下各行不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>“{text}” is only a remark, and does not change its row.</source>
      <translation>“{text}”只是备注，不会改变这一行。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>“{name}” has no effect. The columns of this table are {names}.</source>
      <translation>“{name}”不起作用。此表格的列为 {names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/plain_table.py"></location>
      <source>The row “{name}” was left out.</source>
      <translation>已忽略“{name}”这一行。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/priorities.py"></location>
      <source>“{text}” is not a priority such as High, Low or P1.</source>
      <translation>“{text}”不是优先级（例如 High、Low 或 P1）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/priorities.py"></location>
      <source>“{name}” was read as Weight: urgent or P1 counts 4, high or P2 counts 2, normal or P3 counts 1, and low or P4 counts 0.5. Only a weighted goal heeds it.</source>
      <translation>“{name}”已视为“权重”（Weight）：紧急或 P1 为 4，高或 P2 为 2，一般或 P3 为 1，低或 P4 为 0.5。只有加权的目标才会采用。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/quantities.py"></location>
      <source>“{name}” gives no time without each job's amount. Give the column of amounts the role Qty, or work out the times in your sheet.</source>
      <translation>没有各工件的数量，就无法从“{name}”算出时间。请将数量列的用途设为“数量”（Qty），或在工作表中先算好时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/quantities.py"></location>
      <source>The times in {names} were worked out for the quantities in “{quantity}”.</source>
      <translation>{names} 的时间已按“{quantity}”中的数量算出。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/quantities.py"></location>
      <source>What is each job's quantity? {names} can give the time for one piece only, so each job was read as one piece. Add a column Qty, or give that role to a column.</source>
      <translation>各工件的数量是多少？{names} 只能得出单件工时，所以每个工件都已视为一件。请添加“数量”（Qty）列，或将某一列设为这个用途。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/routes.py"></location>
      <source>{job} has a choice of machines for one step: {machines}. A line cannot choose between machines. Set Shop to job shop or, if they are alike, write one name for them all, and give it Copies in the sheet Machines.</source>
      <translation>{job} 有一道工序可选择多台设备：{machines}。生产线无法选择设备。请将生产类型（Shop）设为作业车间（job shop）；如果这些设备相同，也可以共用一个名称，并在“设备”（Machines）工作表中填写“台数”（Copies）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/routes.py"></location>
      <source>A step here takes “{setup}” plus “{quantity}” times “{time}”, and a line has only one time for each step. Set Shop to job shop, or work it out in a new column.</source>
      <translation>这里每道工序的时间是“{setup}”加上“{quantity}”乘以“{time}”，但生产线的每道工序只有一个时间。请将生产类型（Shop）设为作业车间（job shop），或在新的一列中先算好。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/routes.py"></location>
      <source>“{name}” holds speeds, not times. Write their unit in the heading, such as (pcs/h), and add a column Qty.</source>
      <translation>“{name}”的内容是速度，不是时间。请在标题中注明单位，例如 (pcs/h)，并添加“数量”（Qty）列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/routes.py"></location>
      <source>The cells from here on name each job's machines step by step, so the jobs have routes of their own. That is a job shop, which needs each step's time too. A line has one order of machines for all jobs.</source>
      <translation>从这里起的单元格逐道工序列出各工件的设备，所以工件各有自己的工艺路线。这属于作业车间，还需要每道工序的时间。生产线上所有工件的设备顺序都相同。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/rule_shapes.py"></location>
      <source>No day is ticked for this shift.</source>
      <translation>此班次没有勾选任何一天。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/totals.py"></location>
      <source>Some totals differ from the sum of their times, and were not used: {places}</source>
      <translation>有些合计与加工时间的总和不符，未采用：{places}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>Going by this cell, times were read as {unit}.</source>
      <translation>根据此单元格判断，时间的单位是{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>Going by the sheet's name, times were read as {unit}.</source>
      <translation>根据工作表名称判断，时间的单位是{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>No unit was understood in “{text}”. The times were read as {unit}.</source>
      <translation>未能从“{text}”识别单位，已将时间的单位视为{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>“{name}” was not used as the times' unit.</source>
      <translation>未将“{name}”视为时间单位。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>“{remark}” in “{name}” was not understood. The numbers were read as {unit}.</source>
      <translation>无法识别“{name}”中的“{remark}”，已将数字的单位视为{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>The cells of “{name}” show “{word}”, which was not understood. The numbers were read as {unit}.</source>
      <translation>“{name}”的单元格显示无法识别的“{word}”，已将数字的单位视为{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>“{name}” was read as times in {unit}. If these are rates, write a unit such as (pcs/h) in the heading.</source>
      <translation>“{name}”已视为以{unit}为单位的时间。如果这些是产出速率，请在标题中注明单位，例如 (pcs/h)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/layout/units.py"></location>
      <source>These columns name no unit, unlike others, and were read as {unit}: {names}</source>
      <translation>这些列不像其他列注明了单位，已将单位视为{unit}：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>The file is for the shop “{found}”, but the plan is for “{shop}”.</source>
      <translation>文件的生产类型是“{found}”，但计划的是“{shop}”。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>The sheet was not taken, as the plan keeps its own {name}.</source>
      <translation>未采用此工作表，因为计划保留原有的{name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>The file has no orders.</source>
      <translation>文件中没有订单。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>Pins</source>
      <translation>锁定工件</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>Goal</source>
      <translation>目标</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>Waiting</source>
      <translation>等待</translation>
    </message>
    <message>
      <location filename="../../core/sheets/order_list.py"></location>
      <source>The plan's routes</source>
      <translation>计划的工艺路线</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>{name} is given twice.</source>
      <translation>{name} 出现了两次。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>“{name}” has no effect. The keys are {keys}.</source>
      <translation>“{name}”不起作用。可用的项为 {keys}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>“{name}” has no effect. Put the value in the next cell.</source>
      <translation>“{name}”不起作用。请将值填在下一个单元格。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>This workbook has Format {found}, from a newer version of schedgui. This version reads Format {known}. Install the newer version to open it.</source>
      <translation>此工作簿的 Format 是 {found}，来自更高版本的 schedgui。当前版本只能读取 Format {known}。请安装新版本后再打开。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>Format must be {known}, not “{found}”.</source>
      <translation>Format 必须是 {known}，不能是“{found}”。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>{key} cannot be “{text}”. Choose from {names}.</source>
      <translation>{key} 不能是“{text}”。可选择：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plan_sheet.py"></location>
      <source>{name} has no effect in Format 1. Save the plan anew, and set it then.</source>
      <translation>{name} 在 Format 1 中不起作用。请重新保存计划后再设置。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/amounts.py"></location>
      <source>“{text}” and its like were read as a Time and a Max stay.</source>
      <translation>“{text}”及类似的内容已读取为“时间”（Time）和“最长停留”（Max stay）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/amounts.py"></location>
      <source>Check that each order's quantity is in the same measure as “{name}”.</source>
      <translation>请确认各订单数量的计量单位与“{name}”相同。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/amounts.py"></location>
      <source>In “{name}”, a day was taken as 24 working hours.</source>
      <translation>“{name}”中的一天已视为 24 个工作小时。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/amounts.py"></location>
      <source>“{name}” was read as pieces an hour. For another unit, write one such as (pcs/min) in the heading.</source>
      <translation>“{name}”已视为每小时件数。如果是其他单位，请在标题中注明，例如 (pcs/min)。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/columns.py"></location>
      <source>This column has no heading, and was left out.</source>
      <translation>这一列没有标题，已忽略。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/limits.py"></location>
      <source>No route has this step, so the row has no effect.</source>
      <translation>没有任何工艺路线含有这道工序，所以这一行不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/limits.py"></location>
      <source>This step already has another {name}.</source>
      <translation>这道工序已有另一个 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/matrices.py"></location>
      <source>These jobs are not named like those with the times. Rows were matched in order.</source>
      <translation>这些工件的名称与时间表中的不同，已按顺序逐行对应。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_columns.py"></location>
      <source>Orders without a quantity, such as this one, were read as one piece.</source>
      <translation>没有数量的订单（例如这一张）已视为一件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_columns.py"></location>
      <source>Which column holds the quantities? Give one of these the role Qty: {names}</source>
      <translation>哪一列是数量？请将其中一列的用途设为“数量”（Qty）：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_columns.py"></location>
      <source>What is each order's quantity? Each was read as one piece. Add a column Qty, or give that role to a column.</source>
      <translation>各订单的数量是多少？每张都已视为一件。请添加“数量”（Qty）列，或将某一列设为这个用途。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_rows.py"></location>
      <source>This stands beside one step, but was read as the whole job's {name}.</source>
      <translation>此值填在某道工序旁，但已视为整个工件的 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_rows.py"></location>
      <source>{job} can have only one {name}, but its rows say {values}.</source>
      <translation>{job} 只能有一个 {name}，但它的各行填了 {values}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/order_rows.py"></location>
      <source>Where an order has several products, each is a job named after both.</source>
      <translation>订单含有多种产品时，每种产品各算一个工件，并以订单和产品命名。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_columns.py"></location>
      <source>“{name}” was read as the time for one piece. If it is the time for the whole order, give it the role Time.</source>
      <translation>“{name}”已视为单件工时。如果那是整张订单的时间，请将用途设为“时间”（Time）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_columns.py"></location>
      <source>The times in {names} were read as those of a whole order, whatever its quantity. If they are for one piece, give them that role.</source>
      <translation>{names} 的时间已视为整张订单的时间，与数量无关。如果那是单件工时，请改设为该用途。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_rows.py"></location>
      <source>“{name}” is already in an earlier row.</source>
      <translation>“{name}”已出现在前面的行。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_rows.py"></location>
      <source>This job has no time on any machine.</source>
      <translation>此工件在任何设备上都没有加工时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_rows.py"></location>
      <source>Rows without a name here were given the name above them.</source>
      <translation>这里没有名称的行，已沿用上方的名称。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/route_rows.py"></location>
      <source>No column numbers the steps, so {name} passes its machines one after another. If some are a choice, give their rows one step number.</source>
      <translation>没有工序号列，所以 {name} 会依次通过它的每台设备。如果其中有些是替代设备，请为那几行填写相同的工序号。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/tables.py"></location>
      <source>No column is known to hold this: {roles}. Say what these hold: {names}.</source>
      <translation>不知道哪一列是：{roles}。请指定这些列的内容：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/tables.py"></location>
      <source>A step's time can be a Setup, a Time, a Time per piece or a Rate.</source>
      <translation>工序的时间可以是“准备时间”（Setup）、“时间”（Time）、“单件工时”（Time per piece）或“每小时产量”（Rate）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/plant/tables.py"></location>
      <source>There are no orders, so one piece of each product is made.</source>
      <translation>没有订单，所以每种产品各生产一件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/progress_file.py"></location>
      <source>No sheet has the column Job beside Actual start, Actual finish or Status.</source>
      <translation>没有任何工作表同时含有“工件”（Job）列，以及“实际开始”（Actual start）、“实际完工”（Actual finish）或“状态”（Status）列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reading.py"></location>
      <source>{cause} They were left out.</source>
      <translation>{cause}已忽略这些订单。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reading.py"></location>
      <source>The sheet was not read, so nothing in it affects the schedule.</source>
      <translation>未读取此工作表，所以其中的内容不影响排程。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reopening.py"></location>
      <source>The file's record of earlier schedules is damaged, and was not read.</source>
      <translation>文件中先前排程的记录已损坏，并未读取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reopening.py"></location>
      <source>The saved schedule no longer fits the plan, and is not shown.</source>
      <translation>保存的排程已不符合计划，因此不显示。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/reopening.py"></location>
      <source>Saved schedule</source>
      <translation>保存的排程</translation>
    </message>
    <message>
      <location filename="../../core/sheets/rule_units.py"></location>
      <source>These times name no unit, and were read as {unit}, like those of the jobs.</source>
      <translation>这些时间没有注明单位，已按工件的时间单位视为{unit}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/rules_reader.py"></location>
      <source>The sheet was read as {name}.</source>
      <translation>此工作表已视为 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/rules_reader.py"></location>
      <source>The sheet cannot be used, as its headings are not these: {names}</source>
      <translation>无法使用此工作表，因为它的标题不是：{names}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/rules_reader.py"></location>
      <source>Nor is it a grid with From/To in its corner and times in its cells.</source>
      <translation>它也不是左上角为 From/To、单元格中为时间的矩阵。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/saving.py"></location>
      <source>Out of date: the plan has changed since. Do not work by it.</source>
      <translation>已过期：计划后来已有变更。请勿按此生产。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/saving.py"></location>
      <source>This schedule breaks the plan's rules. Do not work by it.</source>
      <translation>此排程违反计划的规则。请勿按此生产。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/deriving.py"></location>
      <source>This is a schedule of the shop “{shop}”, and needs its plan.</source>
      <translation>这是生产类型“{shop}”的排程，需要先有对应的计划。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/deriving.py"></location>
      <source>The Finish is before the Start.</source>
      <translation>完工时间（Finish）早于开始时间（Start）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/deriving.py"></location>
      <source>The jobs visit the machines in different orders, so this is not a line.</source>
      <translation>各工件经过设备的顺序不同，所以这不是一条生产线。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>The schedule has no times in it.</source>
      <translation>排程中没有任何时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>{place}: the row “{name}” was left out, as it is not a job.</source>
      <translation>{place}：“{name}”这一行不是工件，已忽略。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>This row has times, but no job.</source>
      <translation>这一行有时间，但没有工件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>This row has times, but no machine.</source>
      <translation>这一行有时间，但没有设备。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>There is a Finish, but no Start.</source>
      <translation>有完工时间（Finish），但没有开始时间（Start）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>There is a Start, but no Finish.</source>
      <translation>有开始时间（Start），但没有完工时间（Finish）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/entries.py"></location>
      <source>{place}: this column was left out, as it is not one of a Start and a Finish under a machine's name.</source>
      <translation>{place}：这一列不是设备名称下的 Start 或 Finish，已忽略。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The plan has no job “{name}”. Its jobs are {names}.</source>
      <translation>计划中没有工件“{name}”。现有的工件为 {names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The plan has no machine “{name}”. Its machines are {names}.</source>
      <translation>计划中没有设备“{name}”。现有的设备为 {names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The schedule names jobs differently. They were taken as: {pairs}.</source>
      <translation>排程中的工件名称不同，已对应为：{pairs}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The schedule names machines differently. They were taken as: {pairs}.</source>
      <translation>排程中的设备名称不同，已对应为：{pairs}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>“{text}” has too many decimals to be judged exactly.</source>
      <translation>“{text}”的小数位数太多，无法精确判断。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>“{text}” is finer than any time of the plan.</source>
      <translation>“{text}”比计划中的任何时间都更精细。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The schedule's times are too large.</source>
      <translation>排程中的时间太大。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/importing.py"></location>
      <source>The plan no longer has these jobs: {names}.</source>
      <translation>计划中已没有这些工件：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/layout.py"></location>
      <source>The sheet {name} is too large to be read.</source>
      <translation>工作表 {name} 太大，无法读取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/layout.py"></location>
      <source>No schedule was found. It needs a row for each job, and the headings Start and Finish under each machine's name; or the columns Job, Machine, Start and Finish.</source>
      <translation>找不到排程。排程需要每个工件一行，且每个设备名称下有 Start 和 Finish 标题；或是 Job、Machine、Start、Finish 四列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/layout.py"></location>
      <source>Several sheets hold a schedule: {names}. Rename the right one “{name}”.</source>
      <translation>有多个工作表含有排程：{names}。请将正确的那个重命名为“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/schedules/moments.py"></location>
      <source>“{text}” is too far from the plan's start.</source>
      <translation>“{text}”距离计划的开始时间太远。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read, as its first column has none of these keys: {keys}</source>
      <translation>未读取此工作表，因为它的第一列没有以下任何项目：{keys}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read. It belongs to another shop: {shops}.</source>
      <translation>未读取此工作表。它属于其他生产类型：{shops}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read, as “{other}” already gives the table {name}. Move its rows there if they should count.</source>
      <translation>未读取此工作表，因为表格 {name} 已由“{other}”提供。要采用这些行，请将它们移到那里。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read. If it is meant as {name}, give it that name and the headings {headings}.</source>
      <translation>未读取此工作表。如果它是 {name}，请改用这个名称，并使用标题 {headings}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_names.py"></location>
      <source>The sheet was not read. For that it must be the one named {name}.</source>
      <translation>未读取此工作表。它必须命名为 {name} 才会读取。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_pool.py"></location>
      <source>There is no table “{name}”. Choose from {names}.</source>
      <translation>没有表格“{name}”。可选择：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/sheet_pool.py"></location>
      <source>There is no sheet “{name}”. Choose from {names}.</source>
      <translation>没有工作表“{name}”。可选择：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/shop_detection.py"></location>
      <source>No sheet Plan names the Shop. Going by the columns, it was read as “{shop}”.</source>
      <translation>没有 Plan 工作表指定生产类型（Shop）。根据各列判断，已视为“{shop}”。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>The time on this machine; empty skips it. Rename, add or delete columns to match your line.</source>
      <translation>在这台设备上的加工时间，留空表示跳过。请按您的生产线重命名、添加或删除列。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>Leave this as it is.</source>
      <translation>请勿修改。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>What to make as small as possible.</source>
      <translation>要最小化的目标。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>The unit of every time.</source>
      <translation>所有时间的单位。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>When work begins. Fill it in to use dates and times of day.</source>
      <translation>何时开工。填写后即可使用日期和时间。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>Between steps: never, a time such as 15, on machine, or any.</source>
      <translation>工序之间的等待：never（不等待）、一段时间（例如 15）、on machine（在设备上等待）或 any（不限）。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>When a changeover can be done.</source>
      <translation>何时可以换型。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>Sheet {name}</source>
      <translation>工作表 {name}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/templates.py"></location>
      <source>Sheet {name} (may stay empty)</source>
      <translation>工作表 {name}（可留空）</translation>
    </message>
    <message>
      <location filename="../../core/sheets/timing.py"></location>
      <source>days</source>
      <translation>天</translation>
    </message>
    <message>
      <location filename="../../core/sheets/timing.py"></location>
      <source>weeks</source>
      <translation>周</translation>
    </message>
    <message>
      <location filename="../../core/sheets/workbook_reader.py"></location>
      <source>The sheet was not read, as Format {old} knows no such sheet. Save the plan anew, which makes it Format {new}, and put these rows into {name}.</source>
      <translation>未读取此工作表，因为 Format {old} 没有这种工作表。请重新保存计划，使它成为 Format {new}，再将这些行填入 {name}。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>It is open in another program, such as Excel. Close it there and try again.</source>
      <translation>文件已在其他程序（例如 Excel）中打开。请关闭后重试。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>The disk is full. Free some space, or choose another place.</source>
      <translation>磁盘已满。请释放空间，或选择其他位置。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>Its folder does not exist.</source>
      <translation>文件夹不存在。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>You may not write to its folder. Choose another place.</source>
      <translation>您没有写入该文件夹的权限。请选择其他位置。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>That name is too long, or has characters that a file's name cannot have.</source>
      <translation>名称太长，或含有文件名不能使用的字符。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>“{path}” could not be written. {cause}</source>
      <translation>无法写入“{path}”。{cause}</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>Its name must end in {endings}.</source>
      <translation>文件名必须以 {endings} 结尾。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>It is a folder or a device, not a file.</source>
      <translation>那是文件夹或设备，不是文件。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/files.py"></location>
      <source>It is read-only. Choose another name.</source>
      <translation>文件为只读。请改用其他名称。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/workbook.py"></location>
      <source>This computer has no folder for temporary files that can be used. Free some space on its system disk, and try again.</source>
      <translation>这台电脑没有可用的临时文件夹。请释放系统盘的空间后重试。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/workbook.py"></location>
      <source>The folder for temporary files, “{folder}”, is full. Free some space on that disk, and try again.</source>
      <translation>临时文件夹“{folder}”已满。请释放该磁盘的空间后重试。</translation>
    </message>
    <message>
      <location filename="../../core/sheets/writing/workbook.py"></location>
      <source>The folder for temporary files, “{folder}”, cannot be used: {cause}</source>
      <translation>无法使用临时文件夹“{folder}”：{cause}</translation>
    </message>
    <message>
      <location filename="../../core/shops/catalog.py"></location>
      <source>There is no shop “{name}”. Choose from {names}.</source>
      <translation>没有生产类型“{name}”。可选择：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/catalog.py"></location>
      <source>Waiting does not apply to the shop “{shop}”. It is for these: {names}.</source>
      <translation>“等待”（Waiting）不适用于生产类型“{shop}”，只适用于：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>Automatic (recommended)</source>
      <translation>自动（推荐）</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>Prove the best (small plans)</source>
      <translation>证明最优解（小规模计划）</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>It cannot keep to ready times, pins, changeovers, shifts, downtime or crews.</source>
      <translation>它无法遵守就绪时间、锁定工件、换型、班次、停机或人力的限制。</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>Choose from {names}.</source>
      <translation>可选择：{names}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>The method “{name}” cannot solve this plan. {reason}</source>
      <translation>方法“{name}”无法求解此计划。{reason}</translation>
    </message>
    <message>
      <location filename="../../core/shops/declaration.py"></location>
      <source>The shop “{shop}” has no goal “{name}”. Choose from {names}.</source>
      <translation>生产类型“{shop}”没有目标“{name}”。请从 {names} 中选择。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>It needs the allowed machines to form grades, or two classes. Use “assignment”.</source>
      <translation>可用设备必须构成等级，或分成两类。请改用“assignment”。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Graded machines</source>
      <translation>分级设备</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Each job needs one machine, but only some machines can do it.</source>
      <translation>每个工件只需要一台设备，但只有部分设备能加工它。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>each job needs one machine</source>
      <translation>每个工件只需一台设备</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Shortest first, repaired grade by grade (levels)</source>
      <translation>短者优先，再逐级修正（levels）</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Best assignment of jobs to positions (assignment)</source>
      <translation>工件到位置的最优指派（assignment）</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/shop.py"></location>
      <source>Wafer test: six testers in three grades</source>
      <translation>晶圆测试：三个等级、六台测试机</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>Grade</source>
      <translation>等级</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>The job runs on machines of this grade or a higher one. Grade 1 is the highest.</source>
      <translation>工件可在此等级或更高等级的设备上加工。等级 1 最高。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>The machines that can do the job, such as “A1, A2”. Empty means all of its grade.</source>
      <translation>能加工此工件的设备，例如“A1, A2”。留空表示符合其等级的所有设备。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>The machine does jobs of this grade or a lower one. Grade 1 is the highest.</source>
      <translation>设备可加工此等级或更低等级的工件。等级 1 最高。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>A row for each job. A job with no grade and no allowed machines can run anywhere.</source>
      <translation>每个工件一行。没有等级也没有可用设备的工件，可在任何设备上加工。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>Machines</source>
      <translation>设备</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>A row for each machine. It needs a grade if jobs have one.</source>
      <translation>每台设备一行。如果工件有等级，设备也需要等级。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>Jobs have grades, so this machine needs one.</source>
      <translation>工件有等级，所以这台设备也需要等级。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>The Machines table has no “{name}”.</source>
      <translation>“设备”（Machines）表格中没有“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>None of these machines has the job's grade or a higher one.</source>
      <translation>这些设备都未达到工件的等级。</translation>
    </message>
    <message>
      <location filename="../../core/shops/graded/tables.py"></location>
      <source>No machine has this grade or a higher one.</source>
      <translation>没有任何设备达到此等级。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The name or part number of what is made.</source>
      <translation>所生产产品的名称或物料编码。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The step's number, such as 10, 20, 30. Rows with one number are a choice of machines.</source>
      <translation>工序的编号，例如 10、20、30。编号相同的各行表示可任选其中一台设备。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>What is done, such as Bend. It is shown in the floor's lists.</source>
      <translation>加工的内容，例如折弯。会显示在车间用的清单中。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The part of the step's time that does not depend on the quantity, such as set-up.</source>
      <translation>工序时间中与数量无关的部分，例如准备时间。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Time per piece</source>
      <translation>单件工时</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The time that each piece adds.</source>
      <translation>每多一件所增加的时间。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Rate</source>
      <translation>每小时产量</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>How many pieces the machine does in an hour.</source>
      <translation>设备每小时加工的件数。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Min wait</source>
      <translation>最短等待</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The least time from leaving the previous machine to this step, such as for cooling.</source>
      <translation>从离开前一台设备到这道工序至少要隔多久，例如用于冷却。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Max wait</source>
      <translation>最长等待</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The longest time from leaving the previous machine to this step, or any. Empty means Min wait plus what the plan's Waiting allows.</source>
      <translation>从离开前一台设备到这道工序最多可隔多久，或填 any（不限）。留空表示“最短等待”加上计划的“等待”（Waiting）所允许的时间。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Max stay</source>
      <translation>最长停留</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The longest time on the machine, work included, or any. The machine is held so long.</source>
      <translation>在设备上最多可停留多久（含加工），或填 any（不限）。停留期间会占用设备。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Operators or tools from the Crews table, such as Operator or “2 Operator, Jig”.</source>
      <translation>“人力”（Crews）表格中的操作工或工具，例如“操作工”或“2 操作工, 夹具”。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The family by which Changeovers knows this step. Empty means that of the job.</source>
      <translation>这道工序在“换型”（Changeovers）表格中的产品族。留空表示与工件相同。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Routes</source>
      <translation>工艺路线</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>A row for each step of each product. A step takes Time + Qty × Time per piece + Qty / Rate.</source>
      <translation>每种产品的每道工序一行。工序的时间 = 时间 + 数量 × 单件工时 + 数量 / 每小时产量。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>What it makes, as Routes names it. Empty means the product of its own name.</source>
      <translation>要生产的产品，名称须与“工艺路线”（Routes）表格一致。留空表示与工件同名的产品。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>How many pieces to make. Empty means 1.</source>
      <translation>要生产的件数。留空表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>Load size</source>
      <translation>批量</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The most pieces that travel together. A larger order is split into loads.</source>
      <translation>一起流转的最大件数。数量更大的订单会拆分成多批。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The jobs that must have ended before this one starts, such as “S1, S2”.</source>
      <translation>此工件开工之前必须完工的工件，例如“S1, S2”。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>The family by which Changeovers knows the job. Empty means its product.</source>
      <translation>此工件在“换型”（Changeovers）表格中的产品族。留空表示以它的产品为准。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/columns.py"></location>
      <source>A row for each order. If there is none, each product of Routes is made once.</source>
      <translation>每张订单一行。如果没有订单，“工艺路线”（Routes）中的每种产品各生产一次。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/crews.py"></location>
      <source>A plan can have at most {limit} crews.</source>
      <translation>一个计划最多只能有 {limit} 种人力。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/crews.py"></location>
      <source>A crew can have at most {limit} members.</source>
      <translation>每种人力的数量最多为 {limit}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/crews.py"></location>
      <source>The step needs {number} of {crew}, but Crews has only {count}.</source>
      <translation>这道工序需要 {crew} 的数量为 {number}，但“人力”（Crews）表格中只有 {count}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/crews.py"></location>
      <source>The Crews table has no “{name}”.</source>
      <translation>“人力”（Crews）表格中没有“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>From here on the plan has more than {limit:,} jobs, counting each load.</source>
      <translation>从这里起，计划的工件超过 {limit:,} 个（每一批各算一个）。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>Load size has no effect without a Qty.</source>
      <translation>没有“数量”（Qty）时，“批量”（Load size）不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>A load of {order} already has this name.</source>
      <translation>{order} 的其中一批已使用这个名称。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>Orders whose product has no route in Routes: {count:,}. They are {orders}.</source>
      <translation>有 {count:,} 张订单的产品在“工艺路线”（Routes）中没有工艺路线：{orders}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>Leave out the orders without a route</source>
      <translation>忽略没有工艺路线的订单</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>There is no job “{name}”.</source>
      <translation>没有工件“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>From here on After ties more than {limit:,} pairs of jobs, counting each load.</source>
      <translation>从这里起，“前置工件”（After）关联的工件超过 {limit:,} 对（每一批各算一个工件）。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/orders.py"></location>
      <source>A job cannot come after itself.</source>
      <translation>工件不能是自己的前置工件。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/shop.py"></location>
      <source>Job shop</source>
      <translation>作业车间</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/shop.py"></location>
      <source>Each product has its own route, with a choice of machines, limited waits and crews.</source>
      <translation>每种产品各有工艺路线，可选择设备、限制等待时间，并安排人力。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/shop.py"></location>
      <source>A bakery: proofing windows, two ovens and two bakers</source>
      <translation>面包厂：发酵时限、两台烤箱和两位师傅</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/shop.py"></location>
      <source>Sheet metal: orders, rates and a choice of machines</source>
      <translation>钣金厂：订单、每小时产量和替代设备</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>No step of this product takes time.</source>
      <translation>这种产品的每道工序都没有时间。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>This has no effect: a wait lies before its step, and this is the first.</source>
      <translation>此值不起作用：等待发生在工序之前，而这是第一道工序。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>For {job}, this time is too large to be scheduled.</source>
      <translation>对 {job} 而言，此时间太大，无法排程。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>Max stay includes the work, which takes {time} for {job}. It cannot be less.</source>
      <translation>“最长停留”（Max stay）包含加工时间，而 {job} 需要加工 {time}，所以不能比这更短。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>“{text}” is not a step's number, such as 10. Words go into Step name.</source>
      <translation>“{text}”不是工序号（例如 10）。文字请填在“工序名称”（Step name）中。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>Max wait cannot be less than Min wait.</source>
      <translation>“最长等待”（Max wait）不能小于“最短等待”（Min wait）。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>The step needs a Time, a Time per piece or a Rate.</source>
      <translation>这道工序需要“时间”（Time）、“单件工时”（Time per piece）或“每小时产量”（Rate）。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>A step with a wait or a stay needs a time above 0.</source>
      <translation>设有等待或停留的工序，时间必须大于 0。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>This row takes no time, so it is left out of the route.</source>
      <translation>这一行不需要时间，所以不列入工艺路线。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/steps.py"></location>
      <source>An earlier row has this step on the same machine. For a second visit, give this row a Step of its own.</source>
      <translation>前面已有一行是同一台设备上的这道工序。要再次经过，请为这一行另填一个“工序号”（Step）。</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/tables.py"></location>
      <source>operations</source>
      <translation>工序</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/tables.py"></location>
      <source>choices of a machine for an operation</source>
      <translation>工序可选设备</translation>
    </message>
    <message>
      <location filename="../../core/shops/job_shop/tables.py"></location>
      <source>No step of any job needs {name}, so this row has no effect.</source>
      <translation>没有任何工件的工序需要 {name}，所以这一行不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>The number of jobs</source>
      <translation>工件数</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>The number of machines</source>
      <translation>设备数</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>The longest time</source>
      <translation>最长加工时间</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>The seed</source>
      <translation>随机种子</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/generate.py"></location>
      <source>{name} must be from {least} to {most:,}.</source>
      <translation>{name}必须在 {least} 到 {most:,} 之间。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It chooses only release times, so it needs jobs that never wait.</source>
      <translation>它只决定投料时间，所以只适用于不等待的工件。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It cannot use several copies of a machine.</source>
      <translation>它无法使用多台相同的设备。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It minimises only the makespan.</source>
      <translation>它只能最小化最大完工时间。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It suits lines whose jobs use most machines.</source>
      <translation>它适合工件会经过大多数设备的生产线。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It minimises only the total completion time.</source>
      <translation>它只能最小化总完工时间。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It needs a line of two machines, both used by every job.</source>
      <translation>生产线必须正好有两台设备，且每个工件都用到这两台。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>It needs all jobs to have the same weight.</source>
      <translation>所有工件的权重必须相同。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Improved tabu search (ITS)</source>
      <translation>改进的禁忌搜索（ITS）</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Tabu search from Bertolissi's order (EXTS1)</source>
      <translation>以 Bertolissi 顺序为初始解的禁忌搜索（EXTS1）</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Tabu search from Rajendran's order (EXTS2)</source>
      <translation>以 Rajendran 顺序为初始解的禁忌搜索（EXTS2）</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Lee's tabu search (TS2)</source>
      <translation>Lee 的禁忌搜索（TS2）</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Branch and bound (two machines, total completion)</source>
      <translation>分支定界法（双机、总完工时间）</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>No-wait line</source>
      <translation>无等待生产线</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Jobs pass the machines in one order and may skip some. Once released, a job never waits.</source>
      <translation>工件按同一顺序通过各设备，可跳过部分设备。投料之后就不再等待。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Flow line</source>
      <translation>流水生产线</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Seven jobs (Tsai's thesis, Table 5.1)</source>
      <translation>七个工件（Tsai 论文的表 5.1）</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>Sixty jobs on eight machines, to watch the search</source>
      <translation>六十个工件、八台设备，适合观看搜索过程</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/shop.py"></location>
      <source>A week on a plating line, with shifts and due dates</source>
      <translation>电镀线的一周，含班次和交期</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tables.py"></location>
      <source>A row for each job, with its time on each machine. An empty cell skips the machine.</source>
      <translation>每个工件一行，填写它在各设备上的加工时间。留空表示跳过该设备。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tables.py"></location>
      <source>This order has no effect. The columns of Jobs give the line's order.</source>
      <translation>这里的顺序不起作用。生产线的顺序由“工件”（Jobs）表格的各列决定。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tables.py"></location>
      <source>This table has no effect until you fill in Copies.</source>
      <translation>填写“台数”（Copies）之前，此表格不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Swapped {first} and {last}.</source>
      <translation>已交换 {first} 和 {last}。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Exchanged {jobs}: each took the place of the next.</source>
      <translation>已轮换 {jobs}：各自移到下一个的位置。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Reversed the order from {first} to {last}.</source>
      <translation>已将 {first} 到 {last} 的顺序反转。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Moved {first} before {other}.</source>
      <translation>已将 {first} 移到 {other} 之前。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Moved {first} into the gap behind {other}.</source>
      <translation>已将 {first} 移到 {other} 之后的空隙中。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>Moved {first} behind {other}, which had finished last.</source>
      <translation>已将 {first} 移到原本最后完工的 {other} 之后。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/moves.py"></location>
      <source>The move left the order as it was.</source>
      <translation>本次移动没有改变顺序。</translation>
    </message>
    <message>
      <location filename="../../core/shops/line/tabu/search.py"></location>
      <source>Every move that was drawn is tabu, so the order stays.</source>
      <translation>抽到的移动都被禁忌，所以顺序不变。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>It minimises only the greatest lateness.</source>
      <translation>它只能最小化最大延期。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Orders as listed (H1)</source>
      <translation>按订单列出的顺序（H1）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Largest order first, in packs (H2)</source>
      <translation>大订单优先，分组排入（H2）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Largest order first, longest job first (H3)</source>
      <translation>大订单优先，长工件优先（H3）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By due date (H4)</source>
      <translation>按交期（H4）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By due date, in packs (H5)</source>
      <translation>按交期，分组排入（H5）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By due date, longest job first (H6)</source>
      <translation>按交期，长工件优先（H6）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>At each site by due date (H1)</source>
      <translation>各厂区按交期（H1）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>At each site by due date, in packs (H2)</source>
      <translation>各厂区按交期，分组排入（H2）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>At each site by due date, longest job first (H3)</source>
      <translation>各厂区按交期，长工件优先（H3）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By busiest site's work per weight (H1)</source>
      <translation>按最忙厂区的工作量除以权重（H1）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By work per weight (H2)</source>
      <translation>按工作量除以权重（H2）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>By work per weight, shortest job first (H3)</source>
      <translation>按工作量除以权重，短工件优先（H3）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>It knows only one site. Use “{name}”.</source>
      <translation>它只支持单一厂区。请改用“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Exact search over machine loads (m-IMO)</source>
      <translation>设备负荷的精确搜索（m-IMO）</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Customer orders</source>
      <translation>客户订单</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>An order's jobs run side by side, at one site or several. It ships when the last is done.</source>
      <translation>一张订单的工件可在一个或多个厂区同时加工，最后一个完工才发货。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>an order ships with its last job</source>
      <translation>最后一个工件完工后订单才发货</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/shop.py"></location>
      <source>Furniture orders at two plants</source>
      <translation>两家工厂的家具订单</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>The customer order's name or number.</source>
      <translation>客户订单的名称或编号。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Site</source>
      <translation>厂区</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Where the work is done. Leave it empty if there is only one site.</source>
      <translation>加工的地点。如果只有一个厂区，请留空。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>The site's name.</source>
      <translation>厂区的名称。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Transport</source>
      <translation>运输时间</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>The time from this site to where orders are put together. Empty means 0.</source>
      <translation>从此厂区运到订单集货地的时间。留空表示 0。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>A row for each job of an order. A job that needs two sites has a row for each.</source>
      <translation>订单的每个工件一行。需要两个厂区的工件，每个厂区各一行。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>A row for each machine. The machines of a site are all alike.</source>
      <translation>每台设备一行。同一厂区的设备都相同。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Orders</source>
      <translation>订单</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>A row for each order that has a due date or a weight.</source>
      <translation>有交期或权重的订单，每张一行。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Sites</source>
      <translation>厂区</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>A row for each site that has a transport time.</source>
      <translation>有运输时间的厂区，每个一行。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>Other machines have a site, so this one needs one.</source>
      <translation>其他设备有厂区，所以这台设备也需要厂区。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>The Machines table has no machine at the site “{name}”.</source>
      <translation>“设备”（Machines）表格中没有位于厂区“{name}”的设备。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>There are several sites, so the job needs one.</source>
      <translation>厂区不止一个，所以工件需要指定厂区。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>An earlier row has this job at the same site.</source>
      <translation>前面已有一行是同一厂区的此工件。</translation>
    </message>
    <message>
      <location filename="../../core/shops/orders/tables.py"></location>
      <source>No job belongs to the order “{name}”.</source>
      <translation>没有任何工件属于订单“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/shops/parallel_machines.py"></location>
      <source>How long the job takes.</source>
      <translation>工件的加工时间。</translation>
    </message>
    <message>
      <location filename="../../core/shops/parallel_machines.py"></location>
      <source>The time must be above 0.</source>
      <translation>时间必须大于 0。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Johnson's order, soonest machine (A)</source>
      <translation>Johnson 顺序，最早可用的设备（A）</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Johnson's order, fastest machine (B)</source>
      <translation>Johnson 顺序，最快的设备（B）</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Keep the single machine busy (C)</source>
      <translation>让单台设备不空闲（C）</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Shortest job first (SPT)</source>
      <translation>最短加工时间优先（SPT）</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Longest job first (LPT)</source>
      <translation>最长加工时间优先（LPT）</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>It needs one of the two stages to have a single machine.</source>
      <translation>两个阶段中必须有一个只有一台设备。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Two-stage line</source>
      <translation>两阶段生产线</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Jobs pass two stages and may wait in between. A stage's machines can differ in speed.</source>
      <translation>工件经过两个阶段，中间可以等待。同一阶段的设备速度可以不同。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>jobs may wait between the two stages</source>
      <translation>工件可在两个阶段之间等待</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/shop.py"></location>
      <source>Print shop: three presses and a binder</source>
      <translation>印刷厂：三台印刷机和一台装订机</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Stage 1</source>
      <translation>第一阶段</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>The job's time in the first stage, on a machine of speed 1. 0 skips the stage.</source>
      <translation>工件在第一阶段、速度为 1 的设备上的加工时间。0 表示跳过此阶段。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Stage 2</source>
      <translation>第二阶段</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>The job's time in the second stage, on a machine of speed 1. 0 skips the stage.</source>
      <translation>工件在第二阶段、速度为 1 的设备上的加工时间。0 表示跳过此阶段。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Stage</source>
      <translation>阶段</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>The stage that the machine works in: 1 or 2.</source>
      <translation>设备所属的阶段：1 或 2。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Speed</source>
      <translation>速度</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>A machine of speed 2 does a job in half its time. Empty means 1.</source>
      <translation>速度为 2 的设备只需一半的加工时间。留空表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>A row for each job, with its time in either stage.</source>
      <translation>每个工件一行，填写它在两个阶段的加工时间。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>A row for each machine, with its stage and speed.</source>
      <translation>每台设备一行，填写阶段和速度。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>The stage must be 1 or 2.</source>
      <translation>阶段必须是 1 或 2。</translation>
    </message>
    <message>
      <location filename="../../core/shops/two_stage/tables.py"></location>
      <source>Stage {number} has no machine.</source>
      <translation>第 {number} 阶段没有设备。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The search ended before it had found a schedule.</source>
      <translation>搜索在找到排程之前就结束了。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The sequence names “{job}” twice.</source>
      <translation>顺序中出现了两次“{job}”。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The sequence names “{job}”, which is not a job.</source>
      <translation>顺序中的“{job}”不是工件。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The sequence leaves out {jobs}.</source>
      <translation>顺序中漏了 {jobs}。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>Its value is not the one that the method reported.</source>
      <translation>它的目标值与方法报告的不同。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>Its value is below the lower bound.</source>
      <translation>它的目标值低于下界。</translation>
    </message>
    <message>
      <location filename="../../core/solve.py"></location>
      <source>The schedule failed the independent check and was discarded. {cause}</source>
      <translation>排程未通过独立校验，已丢弃。{cause}</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>In “{text}”, the first number could be the year. Write the year in full.</source>
      <translation>“{text}”中的第一个数字可能是年份。请写出完整的年份。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>A date needs the plan to have a Start.</source>
      <translation>使用日期时，计划必须有开始时间（Start）。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>A time cannot be negative.</source>
      <translation>时间不能是负数。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>The number must be above 0.</source>
      <translation>数字必须大于 0。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>This must be a whole number from 1 up.</source>
      <translation>必须是不小于 1 的整数。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is not a date such as 2026-12-21 06:00.</source>
      <translation>“{text}”不是日期（例如 2026-12-21 06:00）。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” can be read in two ways. Write {thousands} or {decimal}.</source>
      <translation>“{text}”有两种读法。请写成 {thousands} 或 {decimal}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” needs its date, or write the time since Start as a number.</source>
      <translation>“{text}”需要加上日期，或改用数字表示从开始时间（Start）起算的时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>In “{text}”, either number could be the month. Write the year first.</source>
      <translation>“{text}”中的两个数字都可能是月份。请把年份写在最前面。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is a formula. Its result is needed here.</source>
      <translation>“{text}”是公式。这里需要的是计算结果。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is neither a number nor a date.</source>
      <translation>“{text}”既不是数字也不是日期。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is a date, where a number is needed.</source>
      <translation>“{text}”是日期，但这里需要数字。</translation>
    </message>
    <message>
      <location filename="../../core/tables/cells.py"></location>
      <source>“{text}” is not a number.</source>
      <translation>“{text}”不是数字。</translation>
    </message>
    <message>
      <location filename="../../core/tables/precision.py"></location>
      <source>Some times have too many decimals to be counted exactly, so they are rounded up to the next {step}.</source>
      <translation>有些时间的小数位数太多，无法精确计算，已向上取整到 {step} 的倍数。</translation>
    </message>
    <message>
      <location filename="../../core/tables/questions.py"></location>
      <source>Did you mean “{name}”?</source>
      <translation>您是指“{name}”吗？</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/changeovers.py"></location>
      <source>The changeovers cover more than {limit:,} pairs of families on their machines. Merge similar families, or name the machines that need the changeover.</source>
      <translation>各设备的换型合计超过 {limit:,} 对产品族。请合并相近的产品族，或指明需要换型的设备。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/changeovers.py"></location>
      <source>An earlier row gives the same changeover.</source>
      <translation>前面已有一行是相同的换型。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/changeovers.py"></location>
      <source>This row has no effect: jobs of these families never share the machine.</source>
      <translation>这一行不起作用：这些产品族的工件不会用到同一台设备。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>This row has no effect: the downtime is over before the plan starts.</source>
      <translation>这一行不起作用：停机在计划开始之前就已结束。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>This row has no effect: the downtime lies outside the shifts.</source>
      <translation>这一行不起作用：停机不在班次之内。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>The downtime must end after it begins.</source>
      <translation>停机的结束时间必须晚于开始时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>Write a date alone, such as 2026-12-25. Part of a day is Downtime.</source>
      <translation>请只写日期，例如 2026-12-25。不满一天的请填在“停机”（Downtime）。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>The last day cannot be before the first.</source>
      <translation>最后一天不能早于第一天。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/closures.py"></location>
      <source>Holidays before the plan's Start have no effect: {dates}</source>
      <translation>早于计划开始时间（Start）的节假日不起作用：{dates}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Ready</source>
      <translation>就绪时间</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The earliest time at which it may be released. Empty means at once.</source>
      <translation>最早可以投料的时间。留空表示可立即投料。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Its kind of product, such as a colour, as the Changeovers table names it.</source>
      <translation>产品的种类（例如颜色），名称须与“换型”（Changeovers）表格一致。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Pinned start</source>
      <translation>锁定开始时间</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>A release time that the solver must keep. Leave it empty to let the solver choose.</source>
      <translation>求解器必须保留的投料时间。留空则由求解器决定。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Pinned machines</source>
      <translation>锁定设备</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The twin machines that a pinned job must use, such as M3#2. Empty means any.</source>
      <translation>已锁定的工件必须使用的同型号设备，例如 M3#2。留空表示不限。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>A machine, or one twin such as M3#2. Empty means every machine.</source>
      <translation>一台设备，或同型号设备中的一台，例如 M3#2。留空表示所有设备。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Copies</source>
      <translation>台数</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>How many identical machines there are. A job uses any one of them. Empty means 1.</source>
      <translation>相同的设备有几台。工件可使用其中任何一台。留空表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>At breaks</source>
      <translation>休息时</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>What its work does at a break: must fit before it (the default), pause and resume, or run on unattended.</source>
      <translation>加工遇到休息时间怎么办：休息前做完（must fit，默认）、暂停后继续（pause），或无人值守继续运转（run on）。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>List a machine here if there are several of it, or if its work may cross a break.</source>
      <translation>如果某种设备有多台，或它的加工可以跨过休息时间，请在这里列出。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>From family</source>
      <translation>前产品族</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The family of the job that leaves the machine. * means any other family.</source>
      <translation>离开设备的工件所属的产品族。* 表示其他任何产品族。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>To family</source>
      <translation>后产品族</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The family of the next job on the machine. * means any other family.</source>
      <translation>设备上下一个工件所属的产品族。* 表示其他任何产品族。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>How long the machine must stand between the two jobs.</source>
      <translation>设备在两个工件之间必须停多久。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Changeovers</source>
      <translation>换型</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The time a machine needs between jobs of two families. Each direction has its row. * means any other family, and a job without a family goes by its own name.</source>
      <translation>设备在两个产品族的工件之间所需的时间，每个方向各一行。* 表示其他任何产品族；没有产品族的工件以自己的名称为准。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>From</source>
      <translation>从</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When it stops.</source>
      <translation>何时停机。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>To</source>
      <translation>到</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When it works again. A date alone means the end of that day.</source>
      <translation>何时恢复工作。只写日期表示当天结束时。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Downtime</source>
      <translation>停机</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Maintenance and breakdowns: times at which a machine does not work.</source>
      <translation>维护保养和故障：设备不工作的时段。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Date</source>
      <translation>日期</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The day off, such as 2026-12-25, or the first of several.</source>
      <translation>放假的日期，例如 2026-12-25，或假期的第一天。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The last day off. Leave it empty for a single day.</source>
      <translation>放假的最后一天。只放一天请留空。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Holidays</source>
      <translation>节假日</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Whole days on which no machine or crew works.</source>
      <translation>所有设备和人力整天都不工作的日子。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Days</source>
      <translation>星期</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The days on which the shift begins, such as Mon-Fri. Empty means every day.</source>
      <translation>班次在星期几开始，例如 Mon-Fri。留空表示每天。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The time of day at which the shift begins, such as 06:00.</source>
      <translation>班次开始的时刻，例如 06:00。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The time of day at which it ends, which may be on the next day.</source>
      <translation>班次结束的时刻，可以在次日。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Shifts</source>
      <translation>班次</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The working hours of every week. A machine without shifts always works.</source>
      <translation>每周的工作时间。没有班次的设备全天工作。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Now</source>
      <translation>现在</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>What has not begun by this time cannot start before it.</source>
      <translation>到此时间还未开工的工作，不能排在此前开始。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Replanning</source>
      <translation>重排</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The time from which the plan was last replanned. Replanning fills it in.</source>
      <translation>计划上次重排的起算时间。重排时会自动填入。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The name of the operators or tools, as Needs gives it.</source>
      <translation>操作工或工具的名称，须与“所需人力”（Needs）一致。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>How many of them there are. Empty means 1.</source>
      <translation>共有多少。留空表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Crews</source>
      <translation>人力</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Operators and tools that steps need. Shifts and Downtime may name a crew.</source>
      <translation>工序所需的操作工和工具。“班次”（Shifts）和“停机”（Downtime）也可以指定人力。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>A job, or one load such as S1/2.</source>
      <translation>一个工件，或其中一批，例如 S1/2。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Release times of jobs and loads that have no row in Jobs. Pinning fills it in.</source>
      <translation>在“工件”（Jobs）表格中没有自己一行的工件和批次的投料时间。锁定工件时会自动填入。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The step's number. Without a Step or a Machine, the times are those of the first.</source>
      <translation>工序的编号。如果“工序号”（Step）与“设备”（Machine）都未填，时间就是指第一道工序。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The machine that the step is on. It names the step, unless the job comes twice.</source>
      <translation>这道工序所在的设备。除非工件经过该设备两次，否则填设备即可确定工序。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Actual start</source>
      <translation>实际开始</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When the step really started. Empty means as planned.</source>
      <translation>工序实际开始的时间。留空表示与计划相同。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Actual finish</source>
      <translation>实际完工</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When the step really finished, or was scrapped.</source>
      <translation>工序实际完工或报废的时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>What became of the step. Without a step or a time, it is said of the whole job.</source>
      <translation>工序的情况。如果未填工序或时间，则是指整个工件。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>What really happened on the floor. Whatever is not listed went as planned.</source>
      <translation>现场的实际情况。未列出的都视为按计划进行。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Planned start</source>
      <translation>计划开始</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When the schedule had the step start.</source>
      <translation>排程中这道工序的开始时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Planned finish</source>
      <translation>计划完工</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>When the schedule had the step finish.</source>
      <translation>排程中这道工序的完工时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>Begun</source>
      <translation>已开工</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/columns.py"></location>
      <source>The steps that stand as planned, unless Progress says otherwise. Replan fills it in.</source>
      <translation>视为按计划进行的工序，除非“进度”（Progress）另有记录。重排时会自动填入。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>Another row gives this job a different family.</source>
      <translation>另一行为此工件填了不同的产品族。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>No job has the family “{name}”, so its changeovers have no effect.</source>
      <translation>没有工件属于产品族“{name}”，所以它的换型不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>No job has a Family, and none is named “{name}”, so its changeovers have no effect.</source>
      <translation>没有工件填了“产品族”（Family），也没有工件名为“{name}”，所以它的换型不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>A job without a Family gets the changeovers of *, like any other family.</source>
      <translation>没有“产品族”（Family）的工件，与其他产品族一样适用 * 的换型。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>No changeover names the family “{name}”.</source>
      <translation>没有任何换型提到产品族“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/families.py"></location>
      <source>Change “{old}” to “{new}”</source>
      <translation>将“{old}”改为“{new}”</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/floor.py"></location>
      <source>This has no effect: {name} has no shifts or holidays.</source>
      <translation>此值不起作用：{name} 没有班次或节假日。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>Another row pins this job to a different time.</source>
      <translation>另一行将此工件锁定在不同的时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>There is no job “{name}”, so this pin has no effect.</source>
      <translation>没有工件“{name}”，所以这项锁定不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>This is before the plan's start.</source>
      <translation>这早于计划的开始时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>This table takes only one row.</source>
      <translation>此表格只能有一行。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/pins.py"></location>
      <source>This has no effect, as it is before the plan's start.</source>
      <translation>这早于计划的开始时间，所以不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>This is later than the last replanning, so Solve may put other jobs into the past. Use Replan.</source>
      <translation>此时间晚于上次重排，所以求解可能把其他工件排到过去。请使用“重排”。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>Several orders have a job “{name}”. Write one of {names}.</source>
      <translation>有多个订单都含工件“{name}”。请填写 {names} 之一。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>“{name}” is an order. Name one of its jobs, such as {job}.</source>
      <translation>“{name}”是订单。请填写其中的工件，例如 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>{job} has no step “{step}”. Its steps are {steps}.</source>
      <translation>{job} 没有工序“{step}”。它的工序为 {steps}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>{job} can be on {machine} in more than one step. Fill in Step: {steps}.</source>
      <translation>{job} 有多道工序可在 {machine} 上加工。请填写“工序号”（Step）：{steps}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>Step {step} of {job} is not done on {machine}.</source>
      <translation>{job} 的工序 {step} 不在 {machine} 上加工。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>{job} has no step on {machine}.</source>
      <translation>{job} 没有在 {machine} 上加工的工序。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>Several orders now have this job. It was taken as {job}.</source>
      <translation>现在有多个订单都含此工件，已视为 {job}。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>{cause} This row has no effect.</source>
      <translation>{cause}此行不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>The finish must be after the start.</source>
      <translation>完工时间必须晚于开始时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>The step's time depends on its machine. Fill in the one that it is on.</source>
      <translation>这道工序的时间因设备而异。请填写它所在的设备。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>This row has no effect until you give a time or a Status.</source>
      <translation>填入时间或“状态”（Status）之前，此行不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>A step that has not started has no times.</source>
      <translation>未开始的工序不能有时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>An earlier row says otherwise of this step.</source>
      <translation>前面有一行对这道工序的记录与此不同。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>An earlier step of this job is marked as {status}.</source>
      <translation>此工件前面的工序已标记为“{status}”。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/progress.py"></location>
      <source>This is before an earlier step of this job.</source>
      <translation>此时间早于该工件前面的工序。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>Shifts need the plan to have a Start, so that it has days and hours.</source>
      <translation>使用班次时，计划必须有开始时间（Start），才能对应到日期和时间。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>This shift ends on the next morning. For 5 in the afternoon, write 17:00.</source>
      <translation>此班次到次日早上才结束。如果是指下午 5 点，请写 17:00。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>This shift was read as 24 hours of work. If that is meant, write 24:00 here. For a day without work, delete the row.</source>
      <translation>此班次已视为工作 24 小时。如果确实如此，请在这里写 24:00。如果当天不工作，请删除这一行。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>{name} also works in the shifts that it shares with other machines, so its own hours do not limit it.</source>
      <translation>{name} 在与其他设备共用的班次中也会工作，所以不受自己的工作时间限制。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>Give {name} only its own hours</source>
      <translation>让 {name} 只按自己的时间工作</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/shifts.py"></location>
      <source>This row has no effect: other shifts already cover its hours. For a break, end one shift before it and begin another after it.</source>
      <translation>这一行不起作用：其他班次已涵盖这段时间。如果是休息时间，请让一个班次在休息前结束，另一个在休息后开始。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>{name} is a crew, and a machine is needed here.</source>
      <translation>{name} 是人力，但这里需要设备。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>No job has a time on {name}, so its rows have no effect.</source>
      <translation>没有工件在 {name} 上有加工时间，所以它的各行不起作用。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>Only a job with a Pinned start can have pinned machines.</source>
      <translation>工件必须有“锁定开始时间”（Pinned start），才能锁定设备。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>Name exactly one twin of {name}, such as {name}#1.</source>
      <translation>请指定 {name} 的其中一台，例如 {name}#1。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>A plan can have at most {limit} machines in all.</source>
      <translation>一个计划总共最多只能有 {limit} 台设备。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/stages.py"></location>
      <source>There is no machine “{name}”.</source>
      <translation>没有设备“{name}”。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/week.py"></location>
      <source>“{text}” names no days. Write them like Mon-Fri, or Mon, Wed, Sat.</source>
      <translation>“{text}”不是星期。请写成 Mon-Fri 或 Mon, Wed, Sat 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/tables/rules/week.py"></location>
      <source>“{text}” is not a time of day. Write it like 06:00 or 22:30.</source>
      <translation>“{text}”不是时刻。请写成 06:00 或 22:30 的形式。</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>never</source>
      <translation>不等待</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>on machine</source>
      <translation>在设备上</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>any</source>
      <translation>不限</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>any time</source>
      <translation>任何时间</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>in working time</source>
      <translation>工作时间内</translation>
    </message>
    <message>
      <location filename="../../core/tables/settings.py"></location>
      <source>Waiting cannot be “{text}”. Choose from {names}, or give a time such as 15.</source>
      <translation>“等待”（Waiting）不能是“{text}”。请选择 {names}，或填写时间（例如 15）。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>Jobs</source>
      <translation>工件</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>The job's name.</source>
      <translation>工件的名称。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>The machine's name.</source>
      <translation>设备的名称。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>When it should be complete. A date alone means the end of that day. It may be empty.</source>
      <translation>应该完工的时间。只写日期表示当天结束时。可以留空。</translation>
    </message>
    <message>
      <location filename="../../core/tables/spec.py"></location>
      <source>How much its finish time or delay counts. Empty means 1.</source>
      <translation>它的完工时间或延期有多重要。留空表示 1。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The weights are too small to be counted.</source>
      <translation>权重太小，无法计算。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>This time is too large to be scheduled.</source>
      <translation>此时间太大，无法排程。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The weights are rounded to five digits.</source>
      <translation>权重已四舍五入为五位数。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The table has no rows yet.</source>
      <translation>表格还没有任何数据。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>{cause} No job uses this row.</source>
      <translation>{cause}没有工件用到这一行。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>From here on, more cells are in doubt: {count:,}.</source>
      <translation>从这里起，还有 {count:,} 个单元格有疑问。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>row {number}</source>
      <translation>第 {number} 行</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The column {name} is missing.</source>
      <translation>缺少 {name} 列。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>“{text}” is no number, and counts as 1.</source>
      <translation>“{text}”不是数字，以 1 计算。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>The table has no machine columns yet.</source>
      <translation>表格还没有设备列。</translation>
    </message>
    <message>
      <location filename="../../core/tables/values.py"></location>
      <source>This machine has no name.</source>
      <translation>这台设备没有名称。</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>Waiting is unclear</source>
      <translation>等待规则不明确</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>{rule} unless a step says so</source>
      <translation>{rule}（工序另有规定的除外）</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>jobs wait as their steps allow</source>
      <translation>工件按各工序的规定等待</translation>
    </message>
    <message>
      <location filename="../../core/tables/waiting_words.py"></location>
      <source>jobs wait only on their machines</source>
      <translation>工件只在设备上等待</translation>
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
      <translation>不改动在此之前开始的工作(&amp;L)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>Why is this &amp;late?</source>
      <translation>为什么会延期(&amp;L)？</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>When can we &amp;promise an order?…</source>
      <translation>订单可承诺何时交货(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>What would &amp;help?…</source>
      <translation>怎样做能改善(&amp;H)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>This needs a schedule. Press Solve first.</source>
      <translation>需要先有排程。请先单击“求解”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>No order has a due date.</source>
      <translation>所有订单都没有交期。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>Explain the selected order, or else the latest one.</source>
      <translation>说明所选订单延期的原因；未选中时说明延期最久的订单。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>Find the earliest finish for a new order.</source>
      <translation>找出新订单最早的完工时间。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/commands.py"></location>
      <source>Try more machines, more hours and looser rules.</source>
      <translation>试算增加设备、延长工时和放宽规则的效果。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/dialog.py"></location>
      <source>S&amp;top</source>
      <translation>停止(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/dialog.py"></location>
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/dialog.py"></location>
      <source>Preparing the solvers. This is needed only once.</source>
      <translation>正在准备求解器。只需要准备一次。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Make it on time…</source>
      <translation>设法按期完工…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>See what it would cost the other orders.</source>
      <translation>看看对其他订单有什么影响。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Next late order</source>
      <translation>下一个延期订单</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Click a late job to see why it is late.</source>
      <translation>单击延期的工件，即可查看原因。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Looking for the reason…</source>
      <translation>正在查找原因…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/explanation.py"></location>
      <source>Make it less late…</source>
      <translation>设法减少延期…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Make it on time</source>
      <translation>设法按期完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Looking for the least harmful way…</source>
      <translation>正在查找影响最小的方案…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Move only a &amp;few jobs, even if they finish much later</source>
      <translation>只移动少数工件，即使它们会晚很多才完工(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Orders that would be late</source>
      <translation>将会延期的订单</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>&amp;Accept this schedule</source>
      <translation>采用此排程(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Can {order} finish sooner?</source>
      <translation>{order} 能提前完工吗？</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>What starts before the time below is left alone.</source>
      <translation>在下方时间之前开始的工作不会改动。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>No way was found to finish {order} sooner.</source>
      <translation>找不到让 {order} 提前完工的方法。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>{order} can be on time, finishing at {finish}.</source>
      <translation>{order} 可以按期完工，时间为 {finish}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>{order} can finish at {finish}, which is still {amount} late.</source>
      <translation>{order} 可于 {finish} 完工，仍延期 {amount}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>No other order's date suffers.</source>
      <translation>不影响其他订单的交期。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>As planned</source>
      <translation>原计划</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Would be</source>
      <translation>调整后</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>Would finish</source>
      <translation>调整后完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>{order} on time</source>
      <translation>{order} 按期</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/on_time_dialog.py"></location>
      <source>{order} sooner</source>
      <translation>{order} 提前</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/order_fields.py"></location>
      <source>(no other order)</source>
      <translation>（不复制其他订单）</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/order_fields.py"></location>
      <source>Add a &amp;job</source>
      <translation>添加工件(&amp;J)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/order_fields.py"></location>
      <source>Cop&amp;y from:</source>
      <translation>复制自(&amp;Y)：</translation>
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
      <translation>添加订单</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>That keeps its date.</source>
      <translation>赶得上交期。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>{amount} late.</source>
      <translation>延期 {amount}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>It could not be sooner, even alone.</source>
      <translation>即使只做此订单，也无法更早。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>When can we promise this order?</source>
      <translation>此订单可以承诺何时交货？</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>Looking for an earlier finish…</source>
      <translation>正在查找更早的完工时间…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>&amp;Find the earliest finish</source>
      <translation>找出最早完工时间(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>With nothing else moved</source>
      <translation>不移动其他工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>With nothing else made late</source>
      <translation>不造成其他订单延期</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>Enter the promised date as its &amp;Due</source>
      <translation>将承诺日期填为交期(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>Describe the order. Nothing changes until you add it.</source>
      <translation>请填写订单内容。添加之前，计划不会有任何变更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/promise_dialog.py"></location>
      <source>With this order, all times are rounded anew, which moves some jobs a little.</source>
      <translation>加入此订单后，所有时间会重新舍入，部分工件会略微移动。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It has begun, and even alone it could not finish before {alone}.</source>
      <translation>它已经开工，即使单独生产，也无法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>As it is pinned, it could not finish before {alone}.</source>
      <translation>它已被锁定，无法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It must come after other jobs, and so could not finish before {alone}.</source>
      <translation>它必须排在其他工件之后，所以无法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It cannot start before {ready}, so even alone it could not finish before {alone}.</source>
      <translation>它要到 {ready} 才能开始，所以即使单独生产，也无法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>There is too little working time before it is due: even alone it could not finish before {alone}.</source>
      <translation>交期前的工作时间不足：即使单独生产，也无法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Its work takes too long for its date: even alone it could not finish before {alone}.</source>
      <translation>加工时间太长，赶不上交期：即使单独生产，也无法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{order} has no due date. It finishes at {finish}.</source>
      <translation>{order} 没有交期，于 {finish} 完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{order} is on time: due {due}, finished {finish}.</source>
      <translation>{order} 按期：交期 {due}，完工 {finish}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{order} is {amount} late: due {due}, finished {finish}.</source>
      <translation>{order} 延期 {amount}：交期 {due}，完工 {finish}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>No one machine or crew is the cause.</source>
      <translation>原因不在单一设备或人力。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It was due before the plan starts, and cannot finish before {alone}.</source>
      <translation>它的交期早于计划的开始时间，且无法在 {alone} 之前完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It has to wait until {job} has ended.</source>
      <translation>它必须等 {job} 完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Meanwhile, {closures}.</source>
      <translation>在此期间，{closures}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>There is room to finish it at {finish} without moving any other order.</source>
      <translation>无需移动其他订单，就有空档让它在 {finish} 完工。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{name} does not work from {since} to {until}</source>
      <translation>{name} 从 {since} 到 {until} 不工作</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{name} is down from {since} to {until}</source>
      <translation>{name} 从 {since} 到 {until} 停机</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{name} (busy with {jobs})</source>
      <translation>{name}（正在处理 {jobs}）</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>It has to wait for {resources}.</source>
      <translation>它必须等待 {resources}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{count:,} more</source>
      <translation>另外 {count:,} 个</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>{first} and {last}</source>
      <translation>{first} 和 {last}</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>No other job moves.</source>
      <translation>其他工件都不移动。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Other jobs that move: {count:,}.</source>
      <translation>需移动的其他工件：{count:,} 个。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Orders that become late: {count:,}.</source>
      <translation>变为延期的订单：{count:,} 个。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>Late orders that get later: {count:,}.</source>
      <translation>延期加重的订单：{count:,} 个。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>No order becomes late, and no late one gets later.</source>
      <translation>没有订单因此延期，已延期的也不会更晚。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/sentences.py"></location>
      <source>All work ends at {end} instead of {before}.</source>
      <translation>全部完工的时间由 {before} 变为 {end}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>What would help?</source>
      <translation>怎样做能改善？</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Changes, the best first</source>
      <translation>各项变更，效果最好的在前</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Try a&amp;gain</source>
      <translation>重新试算(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>&amp;Apply this change</source>
      <translation>应用此变更(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>All work from {time} on is planned anew. If some of it has begun, close this and use Replan first.</source>
      <translation>{time} 起的所有工作都会重新排程。如果其中有些已经开工，请关闭此窗口，先使用“重排”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Trying changes to the shop…</source>
      <translation>正在试算各项变更…</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Time for all &amp;searches:</source>
      <translation>搜索总时间(&amp;S)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Each change is tried alone. The present plan gets at least the same effort.</source>
      <translation>每项变更都单独试算。当前计划的搜索量不少于任何一项变更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>No change was tried.</source>
      <translation>没有试算任何变更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>&amp;Use this schedule</source>
      <translation>使用此排程(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Choose a change to see what it does to the plan.</source>
      <translation>选择一项变更，即可查看它对计划的影响。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>No schedule that was found with it is as good as the present one.</source>
      <translation>采用此变更所找到的排程，都不如当前的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Searching on has found a better schedule, without any change.</source>
      <translation>不做任何变更，继续搜索就找到了更好的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/answers/what_if_dialog.py"></location>
      <source>Nothing is changed.</source>
      <translation>不做任何变更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/app/errors.py"></location>
      <source>Something went wrong.</source>
      <translation>出错了。</translation>
    </message>
    <message>
      <location filename="../../schedgui/app/errors.py"></location>
      <source>Your plan is still open, and you can save it. If you report the error, please send this log: {path}</source>
      <translation>您的计划仍处于打开状态，可以保存。如需反馈此错误，请附上日志：{path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/controls.py"></location>
      <source>… and {count:,} more.</source>
      <translation>…还有 {count:,} 项。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>Turns a table of job times into a checked schedule for the shop floor.</source>
      <translation>将工件加工时间表变成经过校验、可供车间使用的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>Copyright © The schedgui developers. Free to use and share under the MIT licence.</source>
      <translation>版权所有 © schedgui 开发者。可按 MIT 许可证自由使用和分享。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>The tabu searches and the first example come from Tsung-Han Tsai's thesis (National Chiao Tung University, 2008).</source>
      <translation>禁忌搜索和第一个示例出自 Tsung-Han Tsai 的学位论文（交通大学，新竹，2008 年）。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>Built with Qt {version} and PySide6, both under the LGPL, and with pyqtgraph, NumPy, Numba, OR-Tools and openpyxl.</source>
      <translation>基于 Qt {version} 和 PySide6（均采用 LGPL 许可证）以及 pyqtgraph、NumPy、Numba、OR-Tools 和 openpyxl 构建。</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>Settings, recovery files and the log are in {folder}</source>
      <translation>设置、恢复文件和日志位于 {folder}</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/about.py"></location>
      <source>About schedgui</source>
      <translation>关于 schedgui</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/messages.py"></location>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>Excel workbook (*.xlsx)</source>
      <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>CSV table (*.csv)</source>
      <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>PDF document (*.pdf)</source>
      <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>PNG picture (*.png)</source>
      <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>SVG drawing (*.svg)</source>
      <translation>SVG 矢量图 (*.svg)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>Spreadsheets ({patterns})</source>
      <translation>电子表格 ({patterns})</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>All files (*)</source>
      <translation>所有文件 (*)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>“{name}” already exists. Replace it?</source>
      <translation>“{name}”已存在。是否替换？</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/paths.py"></location>
      <source>&amp;Replace</source>
      <translation>替换(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/dialogs/shop_choice.py"></location>
      <source>Which of these is most like your shop?</source>
      <translation>哪一种最像您的工厂？</translation>
    </message>
    <message>
      <location filename="../../schedgui/document.py"></location>
      <source>Untitled</source>
      <translation>未命名</translation>
    </message>
    <message>
      <location filename="../../schedgui/document.py"></location>
      <source>Plan</source>
      <translation>计划</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Cu&amp;t</source>
      <translation>剪切(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Copy</source>
      <translation>复制(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Paste</source>
      <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>C&amp;lear cells</source>
      <translation>清除单元格(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Rename &amp;everywhere…</source>
      <translation>全部重命名(&amp;E)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Row</source>
      <translation>行(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Machine</source>
      <translation>设备(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Column for your own &amp;notes</source>
      <translation>自定义备注列(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>&amp;Insert rows above</source>
      <translation>在上方插入行(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Re&amp;move rows</source>
      <translation>删除行(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Move rows up</source>
      <translation>上移行</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Move rows down</source>
      <translation>下移行</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Insert a machine &amp;before</source>
      <translation>在前面插入设备(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Re&amp;name column…</source>
      <translation>重命名列(&amp;N)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Remo&amp;ve columns</source>
      <translation>删除列(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Move columns left</source>
      <translation>左移列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Move columns right</source>
      <translation>右移列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Use as notes, not as a machine</source>
      <translation>用作备注，而不是设备</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/actions.py"></location>
      <source>Use as a machine</source>
      <translation>用作设备</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/grid.py"></location>
      <source>From {before} to {after}</source>
      <translation>从 {before} 换到 {after}</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/grid.py"></location>
      <source>From {family}</source>
      <translation>从 {family}</translation>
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
      <translation>只在工作时间内换型</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Without this, breaks, nights and downtime count towards a changeover.</source>
      <translation>如果不勾选，休息、夜间和停机的时间也可用来换型。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Choose the machine, and type the {unit} that it needs between two jobs. An empty cell means none. A grey time comes from “any other” or from All machines.</source>
      <translation>选择设备，再输入两个工件之间所需的换型时间（{unit}）。留空表示不需换型。灰色的时间来自“其他”或“所有设备”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Type a Family for each job</source>
      <translation>为每个工件输入产品族</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>The family is the column</source>
      <translation>作为产品族的列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>All machines</source>
      <translation>所有设备</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>{name}: {state}</source>
      <translation>{name}：{state}</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>The jobs have no Family yet, so each product is one of its own.</source>
      <translation>工件还没有产品族，所以每种产品自成一族。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>The jobs have no Family yet, so each job is one of its own.</source>
      <translation>工件还没有产品族，所以每个工件各自成一族。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Use {column} as the family</source>
      <translation>以 {column} 作为产品族</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Edit changeovers</source>
      <translation>编辑换型时间</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/changeovers/page.py"></location>
      <source>Change when changeovers are done</source>
      <translation>更改换型的时机</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Cut</source>
      <translation>剪切</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Clear cells</source>
      <translation>清除单元格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Reading the copied cells…</source>
      <translation>正在读取复制的单元格…</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clipboard.py"></location>
      <source>Paste</source>
      <translation>粘贴</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>What the numbers in the tables mean. They are not converted.</source>
      <translation>表格中数字的单位。更改单位不会换算数字。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>&amp;Times in</source>
      <translation>时间单位(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>Sta&amp;rt</source>
      <translation>开始(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>With a Start, the chart and the exports show dates and times of day.</source>
      <translation>设置开始时间后，图表和导出的文件会显示日期和时间。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>Change the time unit</source>
      <translation>更改时间单位</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/clock_bar.py"></location>
      <source>Change the Start</source>
      <translation>更改开始时间</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>Things to correct</source>
      <translation>待修正项</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>Go to next &amp;fault</source>
      <translation>转到下一个错误(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>To correct before solving: {count:,} (the first {listed} are listed)</source>
      <translation>求解前须修正：{count:,} 项（列出前 {listed} 项）</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>To correct before solving: {count}</source>
      <translation>求解前须修正：{count} 项</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/faults.py"></location>
      <source>To check, though the plan can be solved: {count}</source>
      <translation>计划可以求解，但请检查：{count} 项</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/forms.py"></location>
      <source>Show the rows of the table {name}.</source>
      <translation>显示“{name}”表格的各行。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/forms.py"></location>
      <source>As a table</source>
      <translation>以表格显示</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/headed_list.py"></location>
      <source>Some of the copied cells are merged. Only the first of each gets the value.</source>
      <translation>复制的内容含有合并单元格，只有其中的第一格会填入值。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/at_breaks.py"></location>
      <source>must be finished before it</source>
      <translation>必须在休息前做完</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/at_breaks.py"></location>
      <source>pauses, and resumes after it</source>
      <translation>暂停，休息后继续</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/at_breaks.py"></location>
      <source>runs on unattended</source>
      <translation>无人值守，继续运转</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>One shift</source>
      <translation>一班制</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Two shifts</source>
      <translation>两班制</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Three shifts</source>
      <translation>三班制</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Whose hours</source>
      <translation>工作时间的适用对象</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Remove own hours</source>
      <translation>移除专属工作时间</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>The break begins</source>
      <translation>休息开始</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>The break ends</source>
      <translation>休息结束</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>differs by machine</source>
      <translation>因设备而异</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>All other machines</source>
      <translation>其他所有设备</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>{name} (own hours)</source>
      <translation>{name}（专属工作时间）</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Remove {hours}</source>
      <translation>移除 {hours}</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Rows of the table Shifts that cannot be read are not shown: {count}.</source>
      <translation>“班次”（Shifts）表格中有 {count} 行无法读取，因此未显示。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>A crew without hours of its own works whenever its machine does.</source>
      <translation>没有专属工作时间的人力，跟随其设备的工作时间。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>These have hours of their own: {names}.</source>
      <translation>这些有专属工作时间：{names}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Name the machines first.</source>
      <translation>请先输入设备名称。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Hours of</source>
      <translation>适用对象</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Add break</source>
      <translation>添加休息</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Every working day gets the break.</source>
      <translation>每个工作日都会加上这段休息。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Break</source>
      <translation>休息</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>At a break, work</source>
      <translation>遇到休息时，加工</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Mon-Fri</source>
      <translation>周一至周五</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Work from Monday to Friday.</source>
      <translation>周一到周五工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Every day</source>
      <translation>每天</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Work on all seven days.</source>
      <translation>一周七天都工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Nonstop</source>
      <translation>全天不停</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Work day and night, without a break.</source>
      <translation>日夜连续工作，没有休息。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Click a day to make it a holiday for all, and again to take that back.</source>
      <translation>单击日期可设为全厂节假日，再单击即可取消。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Change the working hours</source>
      <translation>更改工作时间</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>The break must end after it begins.</source>
      <translation>休息的结束时间必须晚于开始时间。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>There is no work at {hours} anyway.</source>
      <translation>{hours} 本来就不工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Change the holidays</source>
      <translation>更改节假日</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>Change what work does at breaks</source>
      <translation>更改休息时的加工方式</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/page.py"></location>
      <source>The plan now starts today. Type another Start above if you need to.</source>
      <translation>计划现在从今天开始。如有需要，请在上方输入其他开始时间。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/shift_rows.py"></location>
      <source>Some working time must remain. To stop a machine altogether, enter Downtime.</source>
      <translation>必须保留一些工作时间。如需让设备完全停止，请填写“停机”（Downtime）。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Mon</source>
      <translation>周一</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Tue</source>
      <translation>周二</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Wed</source>
      <translation>周三</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Thu</source>
      <translation>周四</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Fri</source>
      <translation>周五</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Sat</source>
      <translation>周六</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>Sun</source>
      <translation>周日</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>“{text}” needs a start and an end, such as 06:00-14:00.</source>
      <translation>“{text}”需要开始和结束时间，例如 06:00-14:00。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week.py"></location>
      <source>“{text}” ends when it begins.</source>
      <translation>“{text}”的结束时间与开始时间相同。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week_view.py"></location>
      <source>Drag over free time to add hours, or over working time to remove them.</source>
      <translation>在空白处拖动可增加工作时间，在工作时间上拖动则可移除。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week_view.py"></location>
      <source>No work</source>
      <translation>不工作</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week_view.py"></location>
      <source>Hours on {day}</source>
      <translation>{day}的工作时间</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/hours/week_view.py"></location>
      <source>Type hours such as 6-12, 12:30-22.</source>
      <translation>请输入时段，例如 6-12, 12:30-22。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>The copied cells were not pasted.</source>
      <translation>未粘贴复制的单元格。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Paste these cells?</source>
      <translation>要粘贴这些单元格吗？</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Add as &amp;machines</source>
      <translation>添加为设备(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Add as &amp;notes</source>
      <translation>添加为备注(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Are the new columns machines?</source>
      <translation>新的列是设备吗？</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>The table has no such columns yet: {names}.</source>
      <translation>表格中还没有这些列：{names}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Ask for &amp;each</source>
      <translation>逐列询问(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>A &amp;machine</source>
      <translation>设备(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>&amp;Notes</source>
      <translation>备注(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>What is the column “{name}”?</source>
      <translation>“{name}”这一列是什么？</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>The list does not have these columns: {names}.</source>
      <translation>列表中没有这些列：{names}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>The list has no names to match. Its rows would fill rows {first} to {last} of the table's {count}, beside the cells that are there now.</source>
      <translation>列表中没有可对应的名称。它的各行会填入表格的第 {first} 至 {last} 行（共 {count} 行），与现有的单元格并列。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Its machines are in another order: {names}. The line takes this order only if the table is replaced.</source>
      <translation>它的设备顺序不同：{names}。只有替换表格，生产线才会改用这个顺序。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>&amp;Replace the table</source>
      <translation>替换表格(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Replacing removes all that the table holds now.</source>
      <translation>替换会移除表格现有的所有内容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>&amp;Update by name</source>
      <translation>按名称更新(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Updating changes the rows of the same name ({count}) and adds the others. Rows and columns that are not in the list stay as they are.</source>
      <translation>更新会修改同名的行（{count} 行），并添加其余的行。列表中没有的行与列保持不变。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>&amp;Add below</source>
      <translation>追加到下方(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/list_pasting.py"></location>
      <source>Replace the table's rows ({old}) with the pasted ones ({new})?</source>
      <translation>是否用粘贴的 {new} 行替换表格现有的 {old} 行？</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/model.py"></location>
      <source>Edit a cell</source>
      <translation>编辑单元格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/model.py"></location>
      <source>Each job's time on this machine. Double-click here to rename the machine.</source>
      <translation>各工件在这台设备上的加工时间。双击此处可重命名设备。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/model.py"></location>
      <source>Your own notes, which do not affect the schedule.</source>
      <translation>您自己的备注，不影响排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Find</source>
      <translation>查找</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Find in this table</source>
      <translation>在此表格中查找</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Fin&amp;d</source>
      <translation>查找(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Add a row, a machine or a column.</source>
      <translation>添加行、设备或列。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Back to the grid</source>
      <translation>返回矩阵</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Back to the week</source>
      <translation>返回周视图</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>Add the column {name}</source>
      <translation>添加“{name}”列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/panel.py"></location>
      <source>“{text}” is not in this table.</source>
      <translation>此表格中没有“{text}”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Never</source>
      <translation>不等待</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Jobs never wait between steps. If yours may, change it here.</source>
      <translation>工件在工序之间不等待。如果您的工件可以等待，请在这里变更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Up to a time</source>
      <translation>限时等待</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Jobs may wait this long between steps, off the machines.</source>
      <translation>工件在工序之间最多可等待这么久，等待时不占用设备。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>On the machine</source>
      <translation>在设备上</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Jobs may wait between steps. A waiting job holds its machine.</source>
      <translation>工件可在工序之间等待，等待时仍占用设备。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Freely</source>
      <translation>不限</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Jobs may wait between steps for any time, off the machines.</source>
      <translation>工件可在工序之间不限时等待，等待时不占用设备。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Whether a job may wait between two steps, unless a step says otherwise.</source>
      <translation>工件能否在两道工序之间等待（工序另有规定的除外）。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>&amp;Waiting</source>
      <translation>等待(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Longest wait</source>
      <translation>最长等待</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>This is not a time.</source>
      <translation>这不是时间。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_bar.py"></location>
      <source>Change the waiting</source>
      <translation>更改等待规则</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>Working hours</source>
      <translation>工作时间</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>Tables and rules</source>
      <translation>表格和规则</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>Rules</source>
      <translation>规则</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>On the floor</source>
      <translation>现场</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>Columns of {table}</source>
      <translation>“{table}”的列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>{count:,} listed</source>
      <translation>{count:,} 项</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/rule_list.py"></location>
      <source>one of each</source>
      <translation>各一台</translation>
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
      <translation>插入行</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Remove rows</source>
      <translation>删除行</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Move rows</source>
      <translation>移动行</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Add a column</source>
      <translation>添加列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Remove columns</source>
      <translation>删除列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Move columns</source>
      <translation>移动列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Change a column's use</source>
      <translation>更改列的用途</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Rename column</source>
      <translation>重命名列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>&amp;Name:</source>
      <translation>名称(&amp;N)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Rename a column</source>
      <translation>重命名列</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Type a name.</source>
      <translation>请输入名称。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>This name is already in use.</source>
      <translation>此名称已被使用。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Rename everywhere</source>
      <translation>全部重命名</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>Another column has this name.</source>
      <translation>已有其他列使用这个名称。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/structure.py"></location>
      <source>This name has a meaning of its own in this table. Choose another.</source>
      <translation>此名称在该表格中有特定含义。请改用其他名称。</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Tables</source>
      <translation>表格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Clear this table</source>
      <translation>清空此表格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>&amp;Add</source>
      <translation>添加(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Clear a table</source>
      <translation>清空表格</translation>
    </message>
    <message>
      <location filename="../../schedgui/editor/tabs.py"></location>
      <source>Column: {name}</source>
      <translation>列：{name}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;New…</source>
      <translation>新建(&amp;N)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Open…</source>
      <translation>打开(&amp;O)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Paste as a ne&amp;w plan</source>
      <translation>粘贴为新计划(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Re&amp;load</source>
      <translation>重新加载(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Reload with a pre&amp;view…</source>
      <translation>预览后重新加载(&amp;V)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Update orders…</source>
      <translation>更新订单(&amp;U)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Take the jobs from a new order list, and keep the rules.</source>
      <translation>从新的订单清单取得工件，并保留规则。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Save</source>
      <translation>保存(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Save &amp;as…</source>
      <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Blank &amp;template…</source>
      <translation>空白模板(&amp;T)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Import schedule…</source>
      <translation>导入排程(&amp;I)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Export schedule…</source>
      <translation>导出排程(&amp;E)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Export c&amp;hange list…</source>
      <translation>导出变更清单(&amp;H)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>&amp;Mark as given to the floor</source>
      <translation>标记为已下达现场(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/commands.py"></location>
      <source>Later change lists compare with this schedule. Printing or exporting does it too.</source>
      <translation>之后的变更清单会与此排程比较。打印或导出时也会自动标记。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/destination.py"></location>
      <source>Writing “{name}”…</source>
      <translation>正在写入“{name}”…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/destination.py"></location>
      <source>“{name}” was not written.</source>
      <translation>未写入“{name}”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/destination.py"></location>
      <source>“{name}” is left as it is.</source>
      <translation>“{name}”保持原样。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/destination.py"></location>
      <source>&amp;Retry</source>
      <translation>重试(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>There is no schedule to export.</source>
      <translation>没有可导出的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>{name} schedule</source>
      <translation>{name} 排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Export the schedule</source>
      <translation>导出排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>There is no change list to export.</source>
      <translation>没有可导出的变更清单。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>The floor has had no other schedule. Print or export this one for it.</source>
      <translation>现场还没有收到过其他排程。请打印或导出此排程给现场。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>{name} changes</source>
      <translation>{name} 变更清单</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Export the change list</source>
      <translation>导出变更清单</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>There is no schedule to give to the floor.</source>
      <translation>没有可下达现场的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Blank template</source>
      <translation>空白模板</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>{name} template</source>
      <translation>{name}模板</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Save the template as</source>
      <translation>模板另存为</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>Press Solve to make one.</source>
      <translation>请单击“求解”生成排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>The plan has changed since this schedule was made. Solve it again.</source>
      <translation>生成这份排程之后，计划已更改。请重新求解。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>This schedule breaks the plan's rules. Press Solve to make one that does not.</source>
      <translation>这份排程违反计划的规则。请单击“求解”生成符合规则的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/exporter.py"></location>
      <source>That is the plan's own file. Choose another name.</source>
      <translation>那是计划本身的文件。请改用其他名称。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>New plan</source>
      <translation>新建计划</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>Open a plan, a table of job times, or orders and routes</source>
      <translation>打开计划、工件加工时间表，或订单和工艺路线</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>“{name}” cannot be found.</source>
      <translation>找不到“{name}”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>It may have been moved, or its drive may not be connected: {path}</source>
      <translation>文件可能已被移动，或所在的驱动器未连接：{path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>&amp;Remove from the list</source>
      <translation>从列表中移除(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>Reload “{name}”?</source>
      <translation>是否重新加载“{name}”？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>The changes and schedules that you have not saved will be lost.</source>
      <translation>尚未保存的更改和排程将丢失。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>&amp;Reload</source>
      <translation>重新加载(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>There is nothing to paste.</source>
      <translation>没有可粘贴的内容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/opener.py"></location>
      <source>Select the table in Excel, with its headings, and copy it first.</source>
      <translation>请先在 Excel 中选择表格（含标题）并复制。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/recovery.py"></location>
      <source>No recovery copy could be written. Save your work soon.</source>
      <translation>无法写入恢复文件。请尽快保存您的工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>Recover your unsaved work on “{name}”?</source>
      <translation>是否恢复“{name}”中未保存的工作？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>schedgui ended before it was saved. A copy was kept at {time}.</source>
      <translation>schedgui 在保存之前已退出。{time} 保留了一份副本。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>&amp;Recover</source>
      <translation>恢复(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>&amp;Discard</source>
      <translation>放弃(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>Ask next time</source>
      <translation>下次再询问</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/rescue.py"></location>
      <source>Recovered schedule</source>
      <translation>恢复的排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>“{name}” has been changed by another program.</source>
      <translation>“{name}”已被其他程序更改。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saving over it would lose those changes.</source>
      <translation>覆盖将丢失这些更改。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Save &amp;over it</source>
      <translation>覆盖(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Your changes will be lost if you don't save them.</source>
      <translation>如果不保存，您的更改将丢失。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>A search is running. Save stops it and keeps its best schedule.</source>
      <translation>搜索仍在进行。单击“保存”会停止搜索，并保留当前最优的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saving keeps what the floor got, for the next change list.</source>
      <translation>保存后会保留已下达现场的排程，供下次的变更清单比较。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>The new schedule will be lost if you don't save it.</source>
      <translation>如果不保存，新的排程将丢失。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Save “{name}” first?</source>
      <translation>是否先保存“{name}”？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Do&amp;n't save</source>
      <translation>不保存(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Save the plan as</source>
      <translation>计划另存为</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saved the plan and its out-of-date schedule as {path}</source>
      <translation>已将计划及其已过期的排程保存为 {path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saved the plan and its schedule as {path}</source>
      <translation>已将计划和排程保存为 {path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saved the plan, without a schedule, as {path}</source>
      <translation>已将计划（不含排程）保存为 {path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/saver.py"></location>
      <source>Saving over it could lose its layout, formulas or other sheets. Save the plan under another name.</source>
      <translation>覆盖可能会丢失它的布局、公式或其他工作表。请用其他名称保存计划。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Checking the schedule…</source>
      <translation>正在校验排程…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>The file's schedule cannot be shown.</source>
      <translation>无法显示文件中的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Correct the plan first, so that the schedule can be checked against it.</source>
      <translation>请先修正计划，才能按计划校验排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Import a schedule</source>
      <translation>导入排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Reading “{name}”…</source>
      <translation>正在读取“{name}”…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>“{name}” cannot be read as a schedule of this plan.</source>
      <translation>无法将“{name}”读取为此计划的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>&amp;Open it by itself</source>
      <translation>单独打开(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Is this what the schedule means?</source>
      <translation>这样理解排程是否正确？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>&amp;Import</source>
      <translation>导入(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/schedules.py"></location>
      <source>Imported: {name}</source>
      <translation>导入：{name}</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Update orders from “{name}”</source>
      <translation>从“{name}”更新订单</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>&amp;Move the Start to</source>
      <translation>将开始时间移到(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Give the plan a &amp;Start</source>
      <translation>为计划设置开始时间(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>&amp;Plan listed jobs again if they should be over by then</source>
      <translation>清单中届时应已完工的工件，仍重新排入(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>&amp;Update</source>
      <translation>更新(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>The plan keeps its own: {names}.</source>
      <translation>计划保留原有的：{names}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Comparing the orders…</source>
      <translation>正在比较订单…</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Until then, what is not reported is taken to go as planned.</source>
      <translation>在那之前，未反馈的工作都视为按计划进行。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>It is now {time}.</source>
      <translation>当前为 {time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>Details</source>
      <translation>详细信息</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/update_dialog.py"></location>
      <source>After the update, these cells must be corrected:</source>
      <translation>更新后，必须修正这些单元格：</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Update orders from a file</source>
      <translation>从文件更新订单</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Take the orders of “{name}” into this plan?</source>
      <translation>要将“{name}”的订单更新到此计划吗？</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Updating keeps what the file lacks: {names}. A new plan begins without them.</source>
      <translation>更新会保留文件中没有的内容：{names}。新计划则不含这些内容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>&amp;Update orders</source>
      <translation>更新订单(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Open as a &amp;new plan</source>
      <translation>作为新计划打开(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Update orders</source>
      <translation>更新订单</translation>
    </message>
    <message>
      <location filename="../../schedgui/files/updater.py"></location>
      <source>Updated from “{name}”.</source>
      <translation>已从“{name}”更新。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/canvas.py"></location>
      <source>Gantt chart</source>
      <translation>甘特图</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>A row for each &amp;job</source>
      <translation>每个工件一行(&amp;J)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Fold closed &amp;time</source>
      <translation>折叠非工作时间(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Leave out the nights, weekends and holidays when nothing runs.</source>
      <translation>略去没有任何加工的夜间、周末和节假日。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>&amp;Names on bars</source>
      <translation>在任务条上显示名称(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Watch the &amp;best schedule so far</source>
      <translation>观看当前最优的排程(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>&amp;Keep the convergence plot after a search</source>
      <translation>搜索后保留收敛曲线(&amp;K)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>&amp;Colour by</source>
      <translation>着色依据(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Rows</source>
      <translation>行的内容</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>By machine</source>
      <translation>按设备</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>By job</source>
      <translation>按工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Schedule to watch during a search</source>
      <translation>搜索时要观看的排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Watch current</source>
      <translation>观看当前解</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Watch best</source>
      <translation>观看最优解</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Colour by</source>
      <translation>着色依据</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>“{name}”</source>
      <translation>“{name}”</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Colour by {column}</source>
      <translation>按{column}着色</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Zoom &amp;in</source>
      <translation>放大(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Zoom &amp;out</source>
      <translation>缩小(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>&amp;Fit the whole schedule</source>
      <translation>显示整个排程(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show the whole schedule.</source>
      <translation>显示整个排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show one &amp;shift</source>
      <translation>显示一个班次(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Shift</source>
      <translation>班</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show one &amp;day</source>
      <translation>显示一天(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Day</source>
      <translation>日</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show one &amp;week</source>
      <translation>显示一周(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Week</source>
      <translation>周</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show &amp;earlier</source>
      <translation>显示较早时段(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/controls.py"></location>
      <source>Show &amp;later</source>
      <translation>显示较晚时段(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/convergence.py"></location>
      <source>Convergence of the search</source>
      <translation>搜索的收敛情况</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/convergence.py"></location>
      <source>Current</source>
      <translation>当前解</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/convergence.py"></location>
      <source>Best</source>
      <translation>最优解</translation>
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
      <translation>{start} 至 {end}（{duration}）</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Paused for {time}</source>
      <translation>暂停 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Stays on the machine for {time}, until {until}</source>
      <translation>在设备上停留 {time}，直到 {until}</translation>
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
      <translation>先换型 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Then {time} of transport</source>
      <translation>之后运输 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Pinned to {time}</source>
      <translation>锁定在 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{heading}: {text}</source>
      <translation>{heading}：{text}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Downtime from {start} to {end}</source>
      <translation>{start} 至 {end} 停机</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Folded: nothing runs from {start} to {end}</source>
      <translation>已折叠：{start} 至 {end} 没有任何加工</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Frozen until {time}</source>
      <translation>冻结至 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Not working from {start} to {end}</source>
      <translation>{start} 至 {end} 不工作</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Hit by a breakdown. Mark it as finished or scrapped when you know.</source>
      <translation>受故障影响。确认情况后，请标记为已完工或已报废。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Fixed: replanning does not move it</source>
      <translation>已确定：重排不会移动它</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Started</source>
      <translation>已开始</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Finished</source>
      <translation>已完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Waits {time} before {machine}</source>
      <translation>进入 {machine} 之前等待 {time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Waits {time} before {machine}, of at most {longest}</source>
      <translation>进入 {machine} 之前等待 {time}，上限为 {longest}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>Changeover of {time} for {job}. Begin it by {begin}.</source>
      <translation>为 {job} 换型 {time}。最晚须在 {begin} 开始。</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{crew}: {load} of {count} in use</source>
      <translation>{crew}：使用中 {load}，共 {count}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{name} is due {due}: in doubt</source>
      <translation>{name} 的交期为 {due}：待确认</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{name} is due {due}: on time</source>
      <translation>{name} 的交期为 {due}：按期</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>{name} is due {due}: {lateness} late</source>
      <translation>{name} 的交期为 {due}：延期 {lateness}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>by the end of {day}</source>
      <translation>{day} 当天结束前</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/descriptions.py"></location>
      <source>at {time}</source>
      <translation>{time}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Breaks a rule</source>
      <translation>违反规则</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Hit by a breakdown</source>
      <translation>受故障影响</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Replanned from here</source>
      <translation>从这里起重排</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Frozen period</source>
      <translation>冻结期</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Stays on the machine</source>
      <translation>停留在设备上</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Whole crew in use</source>
      <translation>人力全部占用</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/legend.py"></location>
      <source>Folded time</source>
      <translation>折叠的时间</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/ticks.py"></location>
      <source>dddd d MMMM</source>
      <translation>M月d日 dddd</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/ticks.py"></location>
      <source>ddd d MMM</source>
      <translation>M月d日 ddd</translation>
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
      <translation>{year}年{day} {start} 至 {end}</translation>
    </message>
    <message>
      <location filename="../../schedgui/gantt/view.py"></location>
      <source>Up and Down select a job, Left and Right scroll, and Escape clears the selection.</source>
      <translation>上下键选择工件，左右键滚动，Esc 键取消选择。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Jobs or orders</source>
      <translation>工件或订单</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Routes, or operations</source>
      <translation>工艺路线或工序</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Nothing to read</source>
      <translation>无需读取</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Use se&amp;lection</source>
      <translation>使用选定区域(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Sheet</source>
      <translation>工作表(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>This sheet holds</source>
      <translation>此工作表的内容</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>A row for each job</source>
      <translation>每个工件一行</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>A column for each job</source>
      <translation>每个工件一列</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>A row for each operation</source>
      <translation>每道工序一行</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>L&amp;ayout</source>
      <translation>布局(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Header</source>
      <translation>标题行(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Has headings</source>
      <translation>有标题</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>None</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Time &amp;unit</source>
      <translation>时间单位(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Optional: 2026-12-21 06:00</source>
      <translation>可选：2026-12-21 06:00</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>S&amp;tart</source>
      <translation>开始时间(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>H&amp;idden cells</source>
      <translation>隐藏的单元格(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Read</source>
      <translation>读取</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Leave out</source>
      <translation>忽略</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Point: 1.250 is 1¼</source>
      <translation>句点：1.250 是 1¼</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Comma: 1,250 is 1¼</source>
      <translation>逗号：1,250 是 1¼</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Decimal mark</source>
      <translation>小数点符号(&amp;D)</translation>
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
      <translation>2 小时 30 分</translation>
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
      <translation>与工作表相同</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>By their numbers</source>
      <translation>按编号</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Order o&amp;f machines</source>
      <translation>设备顺序(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Encoding</source>
      <translation>编码(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>Range</source>
      <translation>区域</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/choices_form.py"></location>
      <source>&amp;Range</source>
      <translation>区域(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/findings_list.py"></location>
      <source>Faults and assumptions</source>
      <translation>错误和假设</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/findings_list.py"></location>
      <source>Not listed: {count:,} more</source>
      <translation>另有 {count:,} 项未列出</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/importer.py"></location>
      <source>Pasted cells</source>
      <translation>粘贴的单元格</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/importer.py"></location>
      <source>Opening</source>
      <translation>正在打开</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/importer.py"></location>
      <source>“{name}” cannot be opened.</source>
      <translation>无法打开“{name}”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/importer.py"></location>
      <source>Add a file with routes</source>
      <translation>添加工艺路线文件</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Open “{name}”</source>
      <translation>打开“{name}”</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Remem&amp;ber this for files with the same headings</source>
      <translation>对标题相同的文件沿用这些选择(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>&amp;Open</source>
      <translation>打开(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Detect a&amp;gain</source>
      <translation>重新检测(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Add a file with routes…</source>
      <translation>添加工艺路线文件…</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>What each &amp;column holds</source>
      <translation>各列的内容(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Fault</source>
      <translation>错误</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>Reading…</source>
      <translation>正在读取…</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/preview.py"></location>
      <source>The sheet cannot be read with these choices.</source>
      <translation>无法按这些选择读取工作表。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Job names</source>
      <translation>工件名称</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>A machine's times</source>
      <translation>设备的加工时间</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>A machine's times per piece</source>
      <translation>设备的单件工时</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>A machine's pieces an hour</source>
      <translation>设备的每小时产量</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Step number</source>
      <translation>工序编号</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Rate, in pieces an hour</source>
      <translation>每小时产量（件）</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Quantity, for times per piece</source>
      <translation>数量（用于单件工时）</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/role_list.py"></location>
      <source>Note, shown on lists</source>
      <translation>备注，显示在清单上</translation>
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
      <translation>未读取</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Header</source>
      <translation>标题行</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Names</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Times</source>
      <translation>加工时间</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/sheet_view.py"></location>
      <source>Other columns</source>
      <translation>其他列</translation>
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
      <translation>还无法读取工艺路线。请在右侧指定各列的内容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>The table cannot be opened as it is. The reason is below.</source>
      <translation>表格当前无法打开，原因如下。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>No table was found. If there is one, choose its sheet, range and columns.</source>
      <translation>找不到表格。如果确实有表格，请选择它所在的工作表、区域和列。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Some orders have no route. Correct them, or leave them out below.</source>
      <translation>有些订单没有工艺路线。请修正，或在下方将它们跳过。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Faults: {count:,}.</source>
      <translation>错误：{count:,} 项。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Click one below and type its correction. Your file itself is not changed.</source>
      <translation>请单击下方的某一项并输入正确的内容。您的文件本身不会被更改。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Check what was assumed below, and correct it on the right.</source>
      <translation>请检查下方的假设，并在右侧修正。</translation>
    </message>
    <message>
      <location filename="../../schedgui/importing/summary.py"></location>
      <source>Everything is clear.</source>
      <translation>没有疑问。</translation>
    </message>
    <message>
      <location filename="../../schedgui/language.py"></location>
      <source>The Chinese translation was written by an AI model.</source>
      <translation>中文界面由 AI 模型翻译。</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/page.py"></location>
      <source>Page of the manual</source>
      <translation>手册页面</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>schedgui manual</source>
      <translation>schedgui 用户手册（英文）</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>Find in this page</source>
      <translation>在本页中查找</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>Back</source>
      <translation>后退</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>Forward</source>
      <translation>前进</translation>
    </message>
    <message>
      <location filename="../../schedgui/manual/viewer.py"></location>
      <source>Contents</source>
      <translation>目录</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Total time: {time}.</source>
      <translation>最大完工时间：{time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Finish: {time}.</source>
      <translation>完工：{time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Late orders: {late:,} of {count:,}.</source>
      <translation>延期订单：{count:,} 个中有 {late:,} 个。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Hit by a breakdown: {jobs}</source>
      <translation>受故障影响：{jobs}</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Printed {time}. {outcome}</source>
      <translation>打印于 {time}。{outcome}</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Page {number:,} of {count:,}</source>
      <translation>第 {number:,} 页，共 {count:,} 页</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Compared with the schedule given out at {time}</source>
      <translation>与 {time} 下达的排程比较</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Change list</source>
      <translation>变更清单</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Release list</source>
      <translation>投料清单</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>Work list: {machine}</source>
      <translation>派工单：{machine}</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/booklet.py"></location>
      <source>{title} ({number} of {count})</source>
      <translation>{title} ({number}/{count})</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>&amp;Print…</source>
      <translation>打印(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Save as PD&amp;F…</source>
      <translation>另存为 PDF(&amp;F)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Save the &amp;chart as a picture…</source>
      <translation>将图表另存为图片(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>&amp;Print the change list…</source>
      <translation>打印变更清单(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>There is no schedule to print.</source>
      <translation>没有可打印的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>There is no change list to print.</source>
      <translation>没有可打印的变更清单。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Nothing has changed for the floor.</source>
      <translation>现场的排程没有任何变更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Save as PDF</source>
      <translation>另存为 PDF</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>There is no chart to save.</source>
      <translation>没有可保存的图表。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>{name} chart</source>
      <translation>{name} 图表</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/commands.py"></location>
      <source>Save the chart as a picture</source>
      <translation>将图表另存为图片</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Print the schedule</source>
      <translation>打印排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>&amp;Save as PDF…</source>
      <translation>另存为 PDF(&amp;S)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>The period must end after it begins.</source>
      <translation>时段的结束时间必须晚于开始时间。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Tick what you want to print.</source>
      <translation>请勾选要打印的内容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>{count:,} pages. A shorter period or fewer parts make fewer.</source>
      <translation>共 {count:,} 页。缩短时段或减少内容可减少页数。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>There is nothing to print in this period.</source>
      <translation>该时段内没有可打印的内容。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>The schedule was not printed.</source>
      <translation>排程未打印。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>This computer has no printer. Add one, or save a PDF.</source>
      <translation>这台电脑没有打印机。请添加打印机，或另存为 PDF。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>That makes {count:,} pages.</source>
      <translation>这样共有 {count:,} 页。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Choose a shorter period, or fewer parts, to get fewer.</source>
      <translation>缩短时段或减少内容，可减少页数。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>&amp;Change my choices</source>
      <translation>更改选择(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Make &amp;all the pages</source>
      <translation>生成所有页面(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/dialog.py"></location>
      <source>Making the pages…</source>
      <translation>正在生成页面…</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Another period</source>
      <translation>其他时段</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Cha&amp;nge list</source>
      <translation>变更清单(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Gantt chart</source>
      <translation>甘特图(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Release &amp;list</source>
      <translation>投料清单(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Work list for each machine</source>
      <translation>各设备的派工单(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Work list for each machine and crew</source>
      <translation>各设备和人力的派工单(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>All machines and crews</source>
      <translation>所有设备和人力</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Landscape</source>
      <translation>横向</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Portrait</source>
      <translation>纵向</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Perio&amp;d:</source>
      <translation>时段(&amp;D)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;From:</source>
      <translation>从(&amp;F)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Un&amp;til:</source>
      <translation>到(&amp;T)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Rows:</source>
      <translation>行(&amp;R)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Time &amp;on a page:</source>
      <translation>每页的时间(&amp;O)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>&amp;Machine:</source>
      <translation>设备(&amp;M)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>P&amp;aper:</source>
      <translation>纸张(&amp;A)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>Or&amp;ientation:</source>
      <translation>方向(&amp;I)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>As much as is legible</source>
      <translation>在清晰可读的前提下尽量多</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/form.py"></location>
      <source>The whole period</source>
      <translation>整个时段</translation>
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
      <translation>最后一页是第 {count:,} 页。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/output.py"></location>
      <source>The printer could not be started. Check it, or choose another.</source>
      <translation>无法启动打印机。请检查打印机，或改用另一台。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/output.py"></location>
      <source>The printer stopped after page {count:,}.</source>
      <translation>打印机在第 {count:,} 页之后停止。</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/periods.py"></location>
      <source>The whole schedule</source>
      <translation>整个排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/periods.py"></location>
      <source>From the last replanning</source>
      <translation>从上次重排起</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/periods.py"></location>
      <source>As zoomed in the chart</source>
      <translation>图表当前显示的范围</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>Previous page</source>
      <translation>上一页</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>Next page</source>
      <translation>下一页</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>Pag&amp;e:</source>
      <translation>页码(&amp;E)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>of {count:,}</source>
      <translation>共 {count:,} 页</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/preview.py"></location>
      <source>Preview of the page</source>
      <translation>页面预览</translation>
    </message>
    <message>
      <location filename="../../schedgui/printing/table.py"></location>
      <source>No room for: {headings}</source>
      <translation>空间不足，未列出：{headings}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/dragging.py"></location>
      <source>Enter pins it there, and Escape leaves it where it was.</source>
      <translation>按 Enter 键锁定在这里，按 Esc 键留在原处。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/ghost.py"></location>
      <source>There is no other time at which this job can run.</source>
      <translation>此工件没有其他可加工的时间。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/ghost.py"></location>
      <source>The nearest time for {job} is {time}.</source>
      <translation>{job} 最接近的可行时间是 {time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/ghost.py"></location>
      <source>Release {job} at {time}.</source>
      <translation>{job} 于 {time} 投料。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/ghost.py"></location>
      <source>{conflict} Other jobs will make room.</source>
      <translation>{conflict}其他工件会让出位置。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>A &amp;breakdown</source>
      <translation>设备故障(&amp;B)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>Everything</source>
      <translation>全部</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>&amp;Down for:</source>
      <translation>停机时长(&amp;D)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>{machine} down {length}</source>
      <translation>{machine} 停机 {length}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>A r&amp;ush job</source>
      <translation>紧急插单(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>The rush job</source>
      <translation>紧急插单</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>A new order</source>
      <translation>新订单</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>&amp;Goes first</source>
      <translation>最优先(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>Meets &amp;its date</source>
      <translation>赶上交期即可(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/happenings.py"></location>
      <source>Rush job {job}</source>
      <translation>紧急插单 {job}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It started</source>
      <translation>已开始</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It finished, or will finish</source>
      <translation>已完工，或预计完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It was scrapped</source>
      <translation>已报废</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It has not started, or starts over</source>
      <translation>未开始，或从头重做</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{job} started at {time}</source>
      <translation>{job} 于 {time} 开始</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{job} finished at {time}</source>
      <translation>{job} 于 {time} 完工</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{job} scrapped</source>
      <translation>{job} 已报废</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{job} not started</source>
      <translation>{job} 未开始</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>What became of {job}?</source>
      <translation>{job} 的情况如何？</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>&amp;Record</source>
      <translation>记录(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>&amp;What happened:</source>
      <translation>实际情况(&amp;W)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>&amp;Step:</source>
      <translation>工序(&amp;S)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>&amp;At:</source>
      <translation>时间(&amp;A)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>It is &amp;now:</source>
      <translation>当前时间(&amp;N)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{amount} later than planned</source>
      <translation>比计划晚 {amount}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>{amount} earlier than planned</source>
      <translation>比计划早 {amount}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>The jobs behind it have not started yet: {jobs}</source>
      <translation>排在后面的工件还未开始：{jobs}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/mark_dialog.py"></location>
      <source>Checking…</source>
      <translation>正在检查…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Move as little as possible</source>
      <translation>尽量少移动</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Keep the order</source>
      <translation>保持原顺序</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Seek only the goal</source>
      <translation>只追求目标</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Use this</source>
      <translation>采用此方案</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Jobs moved:</source>
      <translation>移动的工件：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Late orders:</source>
      <translation>延期订单：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>Finish:</source>
      <translation>完工：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/outcome_card.py"></location>
      <source>The worst is {amount} late.</source>
      <translation>最多延期 {amount}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Mark as &amp;started…</source>
      <translation>标记为已开始(&amp;S)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Mark as &amp;finished…</source>
      <translation>标记为已完工(&amp;F)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Mark as s&amp;crapped…</source>
      <translation>标记为已报废(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Say what became of it…</source>
      <translation>反馈情况…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Record a break&amp;down…</source>
      <translation>记录故障(&amp;D)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Read pro&amp;gress from a file…</source>
      <translation>从文件读取进度(&amp;G)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>&amp;Replan from now…</source>
      <translation>从现在起重排(&amp;R)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Let running jobs go on</source>
      <translation>让进行中的工件继续</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Say what has happened, and choose how to go on.</source>
      <translation>反馈现场情况，再选择接下来的方案。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Read progress from a file</source>
      <translation>从文件读取进度</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>“{name}” cannot be read as progress.</source>
      <translation>无法将“{name}”读取为进度。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Is this what the file means?</source>
      <translation>对文件的理解是否正确？</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Progress from {name}</source>
      <translation>来自 {name} 的进度</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>“{name}” reports nothing new.</source>
      <translation>“{name}”没有新的进度。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/progress_commands.py"></location>
      <source>Some rows of Progress need correcting.</source>
      <translation>“进度”（Progress）表格中有几行需要修正。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/release_dialog.py"></location>
      <source>Release {job}</source>
      <translation>{job} 投料</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/release_dialog.py"></location>
      <source>&amp;Pin</source>
      <translation>锁定(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/release_dialog.py"></location>
      <source>&amp;Release at:</source>
      <translation>投料时间(&amp;R)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>fewest moves</source>
      <translation>移动最少</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>same order</source>
      <translation>顺序不变</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>best for the goal</source>
      <translation>目标最优</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Replan from now</source>
      <translation>从现在起重排</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Jobs that are to start within this time stay, if they can.</source>
      <translation>计划在这段时间内开始的工件，尽可能保持不动。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Fro&amp;zen for:</source>
      <translation>冻结期(&amp;Z)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Now is before the last replanning, at {time}.</source>
      <translation>当前时间早于上次重排的时间 {time}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Replanning…</source>
      <translation>正在重排…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Seeking the goal…</source>
      <translation>正在按目标搜索…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Jobs begun by then: {count:,} of {all:,}.</source>
      <translation>届时已开工的工件：{all:,} 个中有 {count:,} 个。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replan_dialog.py"></location>
      <source>Replanned at {time}</source>
      <translation>于 {time} 重排</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>P&amp;in job</source>
      <translation>锁定工件(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>&amp;Unpin job</source>
      <translation>取消锁定工件(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Unpin &amp;all jobs</source>
      <translation>取消锁定所有工件(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Mo&amp;ve job earlier</source>
      <translation>将工件提前(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Move &amp;job later</source>
      <translation>将工件推迟(&amp;J)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Release jo&amp;b at…</source>
      <translation>指定投料时间(&amp;B)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>&amp;Optimise the rest</source>
      <translation>优化其余工件(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Search again. Pinned jobs stay where they are.</source>
      <translation>重新搜索。已锁定的工件保持不动。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Solve does not keep the period that was frozen until {time}, and has changed jobs in it: {count:,}. To keep it, choose “{run}” under Results &gt; Runs, and use Replan.</source>
      <translation>求解不会保留到 {time} 为止的冻结期，已变更其中 {count:,} 个工件。如需保留，请在“结果 &gt; 求解记录”中选择“{run}”，再使用“重排”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>{job} was not moved, as the jobs in its way fit nowhere else. Unpin some jobs first.</source>
      <translation>{job} 未移动，因为挡住它的工件没有其他位置可排。请先取消锁定部分工件。</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Pin {job}</source>
      <translation>锁定 {job}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Unpin {job}</source>
      <translation>取消锁定 {job}</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Unpin all jobs</source>
      <translation>取消锁定所有工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/replanning/replanner.py"></location>
      <source>Optimise the rest</source>
      <translation>优化其余工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Changes</source>
      <translation>变更</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Nothing has changed</source>
      <translation>没有任何变更</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Changes ({count:,})</source>
      <translation>变更（{count:,}）</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Compared with the previous schedule.</source>
      <translation>与上一个排程比较。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>Compared with the schedule that the floor got at {time}.</source>
      <translation>与 {time} 下达现场的排程比较。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>The floor got this schedule at {time}.</source>
      <translation>此排程已于 {time} 下达现场。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/changes.py"></location>
      <source>The floor got this schedule at {time}, with these changes.</source>
      <translation>此排程已于 {time} 下达现场，含以下变更。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/listings.py"></location>
      <source>With changeovers and stays</source>
      <translation>含换型和停留</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Runs</source>
      <translation>求解记录</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Each run will be listed here</source>
      <translation>每次求解都会列在这里</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Export…</source>
      <translation>导出…</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Go back to its plan</source>
      <translation>回到当时的计划</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Put the tables back as they were for this run. You can undo that.</source>
      <translation>将表格还原为本次求解时的内容。此操作可以撤销。</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Go back to an earlier plan</source>
      <translation>回到先前的计划</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>For an earlier plan</source>
      <translation>属于先前的计划</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Breaks rules</source>
      <translation>违反规则</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Proven best</source>
      <translation>已证明最优</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Run</source>
      <translation>记录</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Value</source>
      <translation>目标值</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Measure</source>
      <translation>衡量指标</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Remark</source>
      <translation>说明</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/runs.py"></location>
      <source>Seconds</source>
      <translation>秒数</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/table.py"></location>
      <source>No schedule yet</source>
      <translation>还没有排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Results</source>
      <translation>结果</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Releases</source>
      <translation>投料顺序</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Deliveries</source>
      <translation>交货</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Deliveries ({count:,} late)</source>
      <translation>交货（{count:,} 项延期）</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Changeovers ({count:,})</source>
      <translation>换型（{count:,}）</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>This schedule needs no changeover</source>
      <translation>此排程不需要换型</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Violations</source>
      <translation>违规</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Violations ({count:,})</source>
      <translation>违规（{count:,}）</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Runs ({count:,})</source>
      <translation>求解记录（{count:,}）</translation>
    </message>
    <message>
      <location filename="../../schedgui/results/tabs.py"></location>
      <source>Out of date</source>
      <translation>已过期</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/alerts.py"></location>
      <source>Preparing the solvers for this computer. This is needed only once, and you can work meanwhile.</source>
      <translation>正在为这台电脑准备求解器。只需进行一次，您可以继续工作。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Compare methods</source>
      <translation>比较方法</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Results of the methods</source>
      <translation>各方法的结果</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Tick the methods, and press Compare</source>
      <translation>请勾选方法，再单击“比较”</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>C&amp;ompare</source>
      <translation>比较(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>&amp;Stop</source>
      <translation>停止(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Methods to compare</source>
      <translation>要比较的方法</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>&amp;Time for each method:</source>
      <translation>每个方法的时间(&amp;T)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Each result joins this plan's runs. Choose a row to show it in the chart.</source>
      <translation>每个结果都会加入此计划的求解记录。选择一行即可显示在图表中。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Searching…</source>
      <translation>搜索中…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>No schedule</source>
      <translation>没有排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>{method}: {message}</source>
      <translation>{method}：{message}</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Not run</source>
      <translation>未运行</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>best</source>
      <translation>最优</translation>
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
      <translation>曲线</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Behind</source>
      <translation>差距</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/compare.py"></location>
      <source>Iterations</source>
      <translation>迭代次数</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>&amp;Continue from the shown schedule</source>
      <translation>从显示的排程继续(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>&amp;Method:</source>
      <translation>方法(&amp;M)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>The method is now {chosen}, because {method} cannot solve this plan. {reason}</source>
      <translation>{method} 无法求解此计划，所以已改用 {chosen}。{reason}</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>This method always starts afresh.</source>
      <translation>此方法总是从头开始。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>No schedule of these jobs and machines is shown.</source>
      <translation>当前没有显示这些工件和设备的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/form.py"></location>
      <source>Start the search from the shown schedule, even one that breaks rules.</source>
      <translation>从显示的排程开始搜索，即使它违反规则。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/goal.py"></location>
      <source>Change the goal</source>
      <translation>更改目标</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Progress of the search</source>
      <translation>搜索进度</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Watch the search</source>
      <translation>观看搜索过程</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Choose a speed and press Solve, or go on one Step at a time.</source>
      <translation>选择速度后单击“求解”，或单击“单步”逐步进行。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Stopping…</source>
      <translation>正在停止…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Getting the search ready…</source>
      <translation>正在准备搜索…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Looking for a first schedule…</source>
      <translation>正在寻找第一份排程…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>{measure}: {value} so far.</source>
      <translation>{measure}：当前为 {value}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Paused at iteration {count:,}. Its schedule: {value}.</source>
      <translation>已暂停于第 {count:,} 次迭代。其排程：{value}。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/live.py"></location>
      <source>Iteration {count:,}, {seconds:.1f} s.</source>
      <translation>第 {count:,} 次迭代，{seconds:.1f} 秒。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/method_list.py"></location>
      <source>A greyed method cannot solve this plan. {reasons}</source>
      <translation>灰色的方法无法求解此计划。{reasons}</translation>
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
      <translation>暂停(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>St&amp;ep</source>
      <translation>单步(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Search at full speed, and draw the newest iteration.</source>
      <translation>全速搜索，并绘制最新的迭代。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Draw every iteration, slowly.</source>
      <translation>慢速绘制每一次迭代。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Hold the search. Its clock stops too.</source>
      <translation>暂停搜索，计时也会暂停。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Go on by one iteration, or begin a search and hold it (F7).</source>
      <translation>前进一次迭代，或开始搜索并暂停（F7）。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Fast</source>
      <translation>快速</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/pace.py"></location>
      <source>Watch:</source>
      <translation>观看：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>&amp;Solve</source>
      <translation>求解(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>End the search and keep the best schedule so far.</source>
      <translation>结束搜索，并保留当前最优的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>&amp;Compare methods…</source>
      <translation>比较方法(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>Make a schedule for this goal (F5).</source>
      <translation>按此目标生成排程（F5）。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/panel.py"></location>
      <source>continued</source>
      <translation>继续</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Time &amp;limit:</source>
      <translation>时间上限(&amp;L)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>The search ends after this long, or sooner if it has nothing left to try.</source>
      <translation>搜索最多持续这么长时间；如果已没有可尝试的解，会提前结束。</translation>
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
      <translation>停滞次数：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>The search ends after this many iterations in a row without a better schedule.</source>
      <translation>连续这么多次迭代都没有更好的排程，搜索就结束。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Tabu list:</source>
      <translation>禁忌表：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>How many of the latest job orders the search may not go back to.</source>
      <translation>搜索不得回到最近的几个工件顺序。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Iterations:</source>
      <translation>迭代次数：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>The search ends after this many iterations.</source>
      <translation>搜索在这么多次迭代之后结束。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Seed:</source>
      <translation>随机种子：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Another number makes other random choices, and may find another schedule.</source>
      <translation>换一个数字会做出不同的随机选择，可能找到不同的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>Threads:</source>
      <translation>线程数：</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>How many of the computer's cores the search may use.</source>
      <translation>搜索可以使用的 CPU 核心数。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/settings.py"></location>
      <source>All cores</source>
      <translation>所有核心</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>This schedule breaks the plan's rules (violations: {count:,}). Solve to get one that keeps them.</source>
      <translation>这份排程违反计划的规则（{count:,} 项违规）。请重新求解，以得到符合规则的排程。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>The plan cannot be solved yet. {fault}</source>
      <translation>计划还不能求解。{fault}</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>Run {number} did better: {value}. You can choose it under Results, in Runs.</source>
      <translation>记录 {number} 的结果更好：{value}。可在“结果”的“求解记录”中选用。</translation>
    </message>
    <message>
      <location filename="../../schedgui/solver_panel/status.py"></location>
      <source>“Optimise the rest” looks for better places for the unpinned jobs.</source>
      <translation>“优化其余工件”会为未锁定的工件寻找更好的位置。</translation>
    </message>
    <message>
      <location filename="../../schedgui/theme.py"></location>
      <source>&amp;Light</source>
      <translation>浅色(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/theme.py"></location>
      <source>&amp;Dark</source>
      <translation>深色(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>The search is starting…</source>
      <translation>正在开始搜索…</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>Complete the tables, and then press Solve.</source>
      <translation>请填完表格，再单击“求解”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>Press Solve (F5), and the schedule appears here.</source>
      <translation>单击“求解”（F5），排程就会显示在这里。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>Press Solve for a new one, or Replan if the floor is working to this one.</source>
      <translation>单击“求解”生成新排程；如果现场正按此排程生产，请单击“重排”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>Out of date: the plan has changed since this schedule was made.</source>
      <translation>已过期：生成这份排程之后，计划已更改。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/chart_area.py"></location>
      <source>This schedule cannot be run. {violation}</source>
      <translation>这份排程无法执行。{violation}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Jobs that are new, moved or taken out. Click for the change list.</source>
      <translation>新增、移动或移除的工件。单击可查看变更清单。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>{remark} There is more under Solver.</source>
      <translation>{remark}更多说明请见“求解器”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>This goal ignores due dates. To keep them, choose “{goal}” and press Solve.</source>
      <translation>此目标不考虑交期。如需兼顾交期，请选择“{goal}”再单击“求解”。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Changeovers in all: {count:,}. Click to list them.</source>
      <translation>共换型 {count:,} 次。单击可列出明细。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Bottleneck, {share} busy</source>
      <translation>瓶颈，负荷 {share}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Of all machines and crews, it is in use for the largest share of its working time, changeovers included. Click to compare them.</source>
      <translation>在所有设备和人力中，它的工作时间被占用的比例最高（含换型）。单击可比较。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>{job} finishes last. Click to see it.</source>
      <translation>{job} 最后完工。单击可查看。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>{late:,} of {count:,}</source>
      <translation>{late:,} / {count:,}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>The worst is {amount} late. Click to see which are late.</source>
      <translation>最多延期 {amount}。单击可查看哪些订单延期。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>Click to see how much time each order has to spare.</source>
      <translation>单击可查看各订单还有多少余量。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>On time, {count:,} in doubt</source>
      <translation>按期，{count:,} 个待确认</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/figure_strip.py"></location>
      <source>The share of the orders with a due date that keep it. One that a breakdown hits is in doubt until you say what became of it. Click to list them.</source>
      <translation>有交期的订单中，按期完工的比例。受故障影响的订单，在您反馈情况前算作待确认。单击可列出明细。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/header.py"></location>
      <source>&amp;Goal:</source>
      <translation>目标(&amp;G)：</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/header.py"></location>
      <source>Click to change how long jobs may wait.</source>
      <translation>单击可变更工件能等待多久。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Recent files</source>
      <translation>最近使用的文件(&amp;R)</translation>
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
      <translation>选项(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Manual</source>
      <translation>用户手册（英文）(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;About schedgui</source>
      <translation>关于 schedgui(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>E&amp;xamples</source>
      <translation>示例(&amp;X)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Quit</source>
      <translation>退出(&amp;Q)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Replan</source>
      <translation>重排</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Why late?</source>
      <translation>延期原因</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Promise an order</source>
      <translation>交期承诺</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Record what has happened on the floor.</source>
      <translation>记录现场的实际情况。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Show the Progress &amp;table</source>
      <translation>显示进度表格(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>The job selected on the chart</source>
      <translation>图上选中的工件</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Clear this list</source>
      <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>&amp;Undo</source>
      <translation>撤销(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Red&amp;o</source>
      <translation>重做(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/menus.py"></location>
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Dismiss</source>
      <translation>关闭</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Reload</source>
      <translation>重新加载</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Open it</source>
      <translation>打开文件</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Opened as “{shop}”: {remarks}</source>
      <translation>已按“{shop}”打开：{remarks}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/notices.py"></location>
      <source>Saved as {path}</source>
      <translation>已保存为 {path}</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>T&amp;heme</source>
      <translation>主题(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>&amp;Language</source>
      <translation>语言 / Language(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>As the &amp;system</source>
      <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>The language changes when the window is next opened.</source>
      <translation>语言将在下次打开窗口时生效。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>&amp;Reopen it now</source>
      <translation>立即重新打开(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/preferences.py"></location>
      <source>Later</source>
      <translation>稍后</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>The jobs, machines, working hours and other rules</source>
      <translation>工件、设备、工作时间和其他规则</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>Schedule</source>
      <translation>排程</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>The chart, as large as it can be</source>
      <translation>以最大范围显示甘特图</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>The schedule as tables, and every run</source>
      <translation>排程的各项表格，以及所有求解记录</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>Solver</source>
      <translation>求解器</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/views.py"></location>
      <source>The methods and their settings</source>
      <translation>求解方法及其设置</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Recent files</source>
      <translation>最近使用的文件</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Examples</source>
      <translation>示例</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>&amp;Open a spreadsheet</source>
      <translation>打开电子表格(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Choose an Excel or CSV file, or drop one on this window.</source>
      <translation>选择 Excel 或 CSV 文件，或把文件拖到此窗口。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>&amp;Paste from Excel</source>
      <translation>从 Excel 粘贴(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Copy your table there, with its headings, then click here.</source>
      <translation>在 Excel 中复制表格（含标题），再单击此处。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>&amp;New plan</source>
      <translation>新建计划(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Say what your shop is like, and type in the jobs.</source>
      <translation>选择工厂的生产类型，再录入工件。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Preparing the solvers for this computer, once. You can begin meanwhile.</source>
      <translation>正在为这台电脑准备求解器，只需一次。您可以先开始使用。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>The files that you open will be listed here.</source>
      <translation>您打开过的文件将显示在这里。</translation>
    </message>
    <message>
      <location filename="../../schedgui/window/welcome.py"></location>
      <source>Open your job times, press Solve, and export the schedule.</source>
      <translation>打开工件加工时间表，单击“求解”，再导出排程。</translation>
    </message>
  </context>
</TS>
