#include "ui/window/timeline_bar.h"

#include "ui/desk/desk.h"
#include "ui/theme/style.h"
#include "ui/theme/widgets.h"
#include "ui/window/timeline_track.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QShortcut>
#include <QToolButton>

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::array kSpeeds{1, 2, 5, 10, 30, 60, 120, 300, 1000};
/// While it plays, a step back passes over a mark that went by within this much real time.
constexpr double kJustPassedS = 0.7;

} // namespace

TimelineBar::TimelineBar(Desk& desk)
    : m_desk(desk)
    , m_previous(
          makeIconButton("previous-event", tr("Previous event (F7)"), [this] { step(false); }))
    , m_play(makeIconButton("pause", tr("Pause or play (Ctrl+P)"), [this] { togglePause(); }))
    , m_next(makeIconButton("next-event", tr("Next event (F8)"), [this] { step(true); }))
    , m_speed(new QComboBox)
    , m_time(makeLabel({}, Theme::Text::Mono))
    , m_status(makeFaintLabel({}, Theme::Text::Small))
    , m_action(makeLabel({}, Theme::Text::Small))
    , m_track(new TimelineTrack)
{
    setObjectName("timeline");
    setAttribute(Qt::WA_StyledBackground);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    for (const int speed : kSpeeds) {
        m_speed->addItem(tr("%1 ×").arg(speed), static_cast<double>(speed));
    }
    if (desk.mode() == Desk::Mode::Replay) {
        m_speed->addItem(tr("Fastest"), Playback::kFlatOut);
    }
    m_speed->setAccessibleName(tr("Speed"));
    m_speed->setToolTip(tr("Speed (Alt+↓, Alt+↑)"));
    m_action->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* controls = new QHBoxLayout;
    controls->setSpacing(Theme::space(1));
    for (QToolButton* button : {m_previous, m_play, m_next}) {
        button->setIconSize({Theme::space(4.5), Theme::space(4.5)});
        controls->addWidget(button);
    }
    controls->addWidget(m_speed);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(Theme::space(2), Theme::space(1), Theme::space(2), Theme::space(0.5));
    grid->setHorizontalSpacing(Theme::space(3));
    grid->setVerticalSpacing(Theme::space(0.75));
    grid->addLayout(controls, 0, 0);
    grid->addWidget(m_time, 1, 0, Qt::AlignCenter);
    grid->addWidget(m_track, 0, 1, 1, 2);
    grid->addWidget(m_action, 1, 1);
    grid->addWidget(m_status, 1, 2);
    grid->setColumnStretch(1, 1);

    connect(m_speed, &QComboBox::activated, this, &TimelineBar::applySpeed);
    connect(m_track, &TimelineTrack::sought, this, &TimelineBar::seek);
    connect(&desk, &Desk::played, this, &TimelineBar::refresh);
    connect(&desk, &Desk::ticked, this, &TimelineBar::refresh);
    addKeys();
}

std::vector<std::pair<QString, QString>> TimelineBar::keys()
{
    return {
        {"Ctrl+P, F7, F8", tr("Pause or play; previous and next event")},
        {verbatim("Alt+← →  Alt+↓ ↑"), tr("Back or on a minute, ten with Shift; slower, faster")},
        {verbatim("Alt+Home, Alt+End"), tr("To the beginning; as far as can be gone")}};
}

void TimelineBar::addKeys()
{
    const auto by = [this](Duration leap) { return [this, leap] { seek(position() + leap); }; };
    const std::initializer_list<std::pair<const char*, std::function<void()>>> actions{
        {"Ctrl+P", [this] { togglePause(); }},
        {"F7", [this] { step(false); }},
        {"F8", [this] { step(true); }},
        {"Alt+Left", by(-1min)},
        {"Alt+Right", by(1min)},
        {"Alt+Shift+Left", by(-10min)},
        {"Alt+Shift+Right", by(10min)},
        {"Alt+Down", [this] { changeSpeed(-1); }},
        {"Alt+Up", [this] { changeSpeed(1); }},
        {"Alt+Home", [this] { seek(Time::min()); }},
        {"Alt+End", [this] { seek(Time::max()); }}};
    for (const auto& [key, action] : actions) {
        connect(new QShortcut(QKeySequence(key), this), &QShortcut::activated, this, action);
    }
}

Time TimelineBar::position() const
{
    const auto& playback = m_desk.playback();
    return m_desk.station().sought().value_or(m_desk.now() -
                                              (playback ? playback->clockOffset : 0s));
}

void TimelineBar::seek(Time time)
{
    if (const auto& playback = m_desk.playback()) {
        m_desk.station().seek(std::max(playback->begin, std::min(time, playback->reach)));
        refresh();
    }
}

void TimelineBar::step(bool isForward)
{
    const auto& playback = m_desk.playback();
    if (!playback || !playback->marks) {
        return;
    }
    const std::vector<Mark>& marks = *playback->marks;
    const bool isMoving =
        !m_isPaused && !playback->finished && playback->speed < Playback::kFlatOut;
    const Time here = position();
    Time there;
    if (isForward) {
        const auto next = std::ranges::upper_bound(marks, here, {}, &Mark::time);
        there = next != marks.end() ? next->time : playback->reach;
    } else {
        const Time before = here - fromSeconds(isMoving ? kJustPassedS * playback->speed : 0);
        const auto next = std::ranges::lower_bound(marks, before, {}, &Mark::time);
        there = next != marks.begin() ? std::prev(next)->time : playback->begin;
    }
    m_isPaused = true;
    applySpeed();
    seek(there);
}

void TimelineBar::togglePause()
{
    m_isPaused = !m_isPaused;
    applySpeed();
}

void TimelineBar::changeSpeed(int steps)
{
    m_speed->setCurrentIndex(std::clamp(m_speed->currentIndex() + steps, 0, m_speed->count() - 1));
    applySpeed();
}

void TimelineBar::applySpeed()
{
    m_play->setIcon(themedIcon(m_isPaused ? "play" : "pause"));
    // What is played may answer with another speed, and even with the one that it had.
    m_speedSeen = m_isPaused ? 0 : m_speed->currentData().toDouble();
    m_desk.station().setSpeed(m_speedSeen);
}

void TimelineBar::refresh()
{
    const auto& playback = m_desk.playback();
    if (!playback) {
        return;
    }
    // Others may set the speed too.
    if (std::exchange(m_speedSeen, playback->speed) != playback->speed) {
        m_isPaused = playback->speed == 0;
        m_play->setIcon(themedIcon(m_isPaused ? "play" : "pause"));
        if (const int index = m_speed->findData(playback->speed); index >= 0) {
            m_speed->setCurrentIndex(index);
        }
    }
    const Time here = position();
    m_track->present(*playback, here);
    m_time->setText(dateTimeText(here + playback->clockOffset));
    m_previous->setEnabled(here > playback->begin);
    m_next->setEnabled(here < playback->reach);

    QString action = tr("No action by the officer so far");
    if (const auto& last = playback->lastAction) {
        action = tr("Last action, %1 by %2: %3")
                     .arg(clockText(last->time + playback->clockOffset), toQt(last->operatorName),
                          toQt(last->words).simplified());
    }
    m_action->setText(action);
    m_action->setToolTip(plainTip(action));
    if (playback->isSeeking || m_desk.station().sought()) {
        m_status->setText(tr("Seeking…"));
    } else {
        m_status->setText(playback->isIndexing
                              ? tr("Reading ahead: %1 %").arg(qRound(playback->progress * 100))
                              : QString());
    }
}

} // namespace watchdeck
