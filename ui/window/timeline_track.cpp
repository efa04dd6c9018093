#include "ui/window/timeline_track.h"

#include "core/base/fields.h"
#include "ui/theme/style.h"
#include "ui/theme/widgets.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <map>

namespace watchdeck {

namespace {

constexpr std::size_t kMostInTip = 8;
constexpr auto kScaleSteps = std::to_array<Duration>(
    {1s, 5s, 10s, 30s, 1min, 2min, 5min, 10min, 15min, 30min, 1h, 2h, 3h, 6h, 12h, 24h});

int markSize()
{
    return Theme::space(3.75);
}

/// The lower, the more it matters.
int rankOf(const Mark& mark)
{
    constexpr std::array order{Priority::Distress, Priority::Alarm, Priority::Warning};
    switch (mark.kind) {
    case Mark::Kind::Damage:
        return -1;
    case Mark::Kind::Action:
        return 3;
    case Mark::Kind::Alert:
        break;
    }
    const auto* found = std::ranges::find(order, mark.priority);
    return found != order.end() ? static_cast<int>(found - order.begin()) : 4;
}

std::pair<QString, QColor> symbolOf(const Mark& mark)
{
    if (mark.kind == Mark::Kind::Alert) {
        return {"priority-" + toQt(enumName(mark.priority)), Theme::color(mark.priority)};
    }
    return mark.kind == Mark::Kind::Action ? std::pair(QString("action"), Theme::color("accent"))
                                           : std::pair(QString("close"), Theme::color("warning"));
}

} // namespace

TimelineTrack::TimelineTrack()
{
    setAccessibleName(tr("Timeline"));
    setFixedHeight(Theme::space(10));
    setMinimumWidth(Theme::space(60));
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
}

void TimelineTrack::present(const Playback& playback, Time position)
{
    const auto lookOf = [this] {
        return std::tuple(m_playback.begin, m_playback.end, m_playback.reach, m_playback.marks,
                          m_playback.clockOffset, qRound(xOf(m_position)));
    };
    const auto before = lookOf();
    m_playback = playback;
    m_position = position;
    if (lookOf() != before) {
        update();
    }
}

QRectF TimelineTrack::rail() const
{
    const double inset = markSize();
    return {inset, 1.0 * markSize() + Theme::space(1), width() - 2 * inset,
            1.0 * Theme::space(1.25)};
}

double TimelineTrack::xOf(Time time) const
{
    const double span = toSeconds(m_playback.end - m_playback.begin);
    const double share = span > 0 ? toSeconds(time - m_playback.begin) / span : 0;
    return rail().left() + rail().width() * std::clamp(share, 0.0, 1.0);
}

Time TimelineTrack::timeAt(double x) const
{
    const double share = std::clamp((x - rail().left()) / rail().width(), 0.0, 1.0);
    return m_playback.begin + fromSeconds(share * toSeconds(m_playback.end - m_playback.begin));
}

std::vector<TimelineTrack::Cluster> TimelineTrack::clusters() const
{
    std::vector<Cluster> all;
    if (!m_playback.marks) {
        return all;
    }
    for (const Mark& mark : *m_playback.marks) {
        if (all.empty() || xOf(mark.time) - xOf(all.back().marks.front().time) >= markSize()) {
            all.push_back({&mark, {&mark, 1}});
            continue;
        }
        Cluster& last = all.back();
        last.marks = {last.marks.data(), last.marks.size() + 1};
        last.foremost = rankOf(mark) < rankOf(*last.foremost) ? &mark : last.foremost;
    }
    return all;
}

std::optional<TimelineTrack::Cluster> TimelineTrack::clusterAt(QPointF point) const
{
    std::optional<Cluster> nearest;
    double least = markSize() * 0.6;
    for (const Cluster& cluster : clusters()) {
        if (const double distance = std::abs(xOf(cluster.foremost->time) - point.x());
            distance < least && point.y() < rail().top()) {
            least = distance;
            nearest = cluster;
        }
    }
    return nearest;
}

QString TimelineTrack::wordsAt(QPointF point) const
{
    const auto cluster = clusterAt(point);
    if (!cluster) {
        return clockText(timeAt(point.x()) + m_playback.clockOffset);
    }
    std::vector<Mark> marks(cluster->marks.begin(), cluster->marks.end());
    std::ranges::stable_sort(marks, {}, rankOf);
    marks.resize(std::min(marks.size(), kMostInTip));
    std::ranges::stable_sort(marks, {}, &Mark::time);
    QStringList lines;
    for (const Mark& mark : marks) {
        const QString who = mark.operatorName.empty() ? QString() : toQt(mark.operatorName) + ": ";
        lines << clockText(mark.time + m_playback.clockOffset) + "  " + who +
                     toQt(mark.words).simplified();
    }
    if (cluster->marks.size() > marks.size()) {
        lines << tr("and %L1 more").arg(cluster->marks.size() - marks.size());
    }
    return lines.join('\n');
}

bool TimelineTrack::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto& help = *static_cast<QHelpEvent*>(event);
    QToolTip::showText(help.globalPos(), plainTip(wordsAt(help.pos())), this);
    return true;
}

void TimelineTrack::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton) {
        const auto cluster = clusterAt(event->position());
        m_isDragging = !cluster;
        emit sought(cluster ? cluster->foremost->time : timeAt(event->position().x()));
    }
}

void TimelineTrack::mouseMoveEvent(QMouseEvent* event)
{
    if (m_isDragging && event->buttons().testFlag(Qt::LeftButton)) {
        emit sought(timeAt(event->position().x()));
    }
}

void TimelineTrack::keyPressEvent(QKeyEvent* event)
{
    const Duration span = m_playback.end - m_playback.begin;
    const std::map<int, Time> targets{
        {Qt::Key_Left, m_position - span / 100},  {Qt::Key_Right, m_position + span / 100},
        {Qt::Key_PageUp, m_position - span / 10}, {Qt::Key_PageDown, m_position + span / 10},
        {Qt::Key_Home, m_playback.begin},         {Qt::Key_End, m_playback.end}};
    if (const auto found = targets.find(event->key()); found != targets.end()) {
        emit sought(found->second);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void TimelineTrack::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintRail(painter);
    paintScale(painter);
    paintMarks(painter);
    const double radius = Theme::space(1.5);
    painter.setPen(QPen(Theme::color(hasFocus() ? "text" : "simulationPanel"), Theme::space(0.5)));
    painter.setBrush(Theme::color("simulation"));
    painter.drawEllipse(QPointF(xOf(m_position), rail().center().y()), radius, radius);
}

/// What has been played is solid, what can be gone to is tinted, and the rest is dotted.
void TimelineTrack::paintRail(QPainter& painter) const
{
    const QRectF whole = rail();
    painter.setPen(QPen(Theme::color("faint"), 1, Qt::DotLine));
    painter.drawLine(
        QLineF(xOf(m_playback.reach), whole.center().y(), whole.right(), whole.center().y()));
    painter.setPen(Qt::NoPen);
    for (const auto& [until, opacity] : {std::pair(m_playback.reach, 0.3F), {m_position, 1.0F}}) {
        QColor color = Theme::color("simulation");
        color.setAlphaF(opacity);
        painter.setBrush(color);
        QRectF part = whole;
        part.setRight(xOf(until));
        painter.drawRoundedRect(part, whole.height() / 2, whole.height() / 2);
    }
}

void TimelineTrack::paintScale(QPainter& painter) const
{
    const Duration span = m_playback.end - m_playback.begin;
    if (span <= 0s) {
        return;
    }
    const Duration least = fromSeconds(toSeconds(span) * Theme::space(20) / rail().width());
    const auto* fitting = std::ranges::lower_bound(kScaleSteps, least);
    const Duration step = fitting != kScaleSteps.end()
                              ? *fitting
                              : Duration(std::chrono::ceil<std::chrono::days>(least));
    const Time first = m_playback.begin + m_playback.clockOffset;
    painter.setFont(Theme::font(Theme::Text::Small));
    painter.setPen(Theme::color("faint"));
    const double top = rail().bottom() + Theme::space(0.5);
    for (Time clock((first.time_since_epoch() + step - 1ms) / step * step); clock <= first + span;
         clock += step) {
        const bool isMidnight = clock.time_since_epoch() % 24h == 0s;
        const QString label =
            isMidnight ? dateTimeText(clock).left(10) : clockText(clock).left(step < 1min ? 8 : 5);
        const double x = xOf(clock - m_playback.clockOffset);
        const double across = painter.fontMetrics().horizontalAdvance(label);
        painter.drawLine(QLineF(x, rail().bottom(), x, top));
        painter.drawText(
            QRectF(std::clamp(x - across / 2, 0.0, width() - across), top, across, height() - top),
            Qt::AlignCenter | Qt::TextDontClip, label);
    }
}

void TimelineTrack::paintMarks(QPainter& painter) const
{
    std::vector<Cluster> all = clusters();
    std::ranges::stable_sort(all, std::greater(),
                             [](const Cluster& each) { return rankOf(*each.foremost); });
    for (const Cluster& cluster : all) {
        // Each has a notch in the rail, even if it has no symbol of its own.
        int lastX = -1;
        for (const Mark& mark : cluster.marks) {
            if (const int x = qRound(xOf(mark.time)); std::exchange(lastX, x) != x) {
                painter.fillRect(QRectF(x, markSize(), 1, rail().top() - markSize()),
                                 symbolOf(mark).second);
            }
        }
        const auto [icon, color] = symbolOf(*cluster.foremost);
        const QRectF place(xOf(cluster.foremost->time) - markSize() / 2.0, 0, markSize(),
                           markSize());
        painter.fillRect(place, Theme::color("simulationPanel"));
        paintIcon(painter, place, icon, color);
    }
}

} // namespace watchdeck
