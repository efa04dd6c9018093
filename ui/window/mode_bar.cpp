#include "ui/window/mode_bar.h"

#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace watchdeck {

ModeBar::ModeBar(Desk& desk)
    : m_desk(desk)
    , m_text(makeLabel({}))
    , m_added(new QHBoxLayout)
{
    setObjectName("modeBar");
    setAttribute(Qt::WA_StyledBackground);
    const bool isReplay = desk.mode() == Desk::Mode::Replay;
    const bool isExercise = desk.mode() == Desk::Mode::Exercise;
    const bool isDemonstration = desk.mode() == Desk::Mode::Demonstration;
    setProperty("exercise", isExercise);
    QLabel* badge =
        isExercise ? makeLabel(tr("EXERCISE"), Theme::Text::Title)
                   : makeLabel(isReplay ? tr("REPLAY") : tr("DEMONSTRATION"), Theme::Text::Strong);
    badge->setObjectName("modeBadge");
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(Theme::space(2), Theme::space(1), Theme::space(2), Theme::space(1.25));
    row->setSpacing(Theme::space(2));
    row->addWidget(badge, 0, Qt::AlignVCenter);
    row->addWidget(m_text, 1);
    row->addLayout(m_added);
    if (isDemonstration || desk.config().watch.role == Role::Bridge) {
        row->addWidget(makeButton(isDemonstration ? tr("See a boat's bridge") : tr("Bridge"),
                                  [this] { emit bridgeRequested(); }));
    }
    if (isReplay) {
        row->addWidget(makeButton(tr("Exercise on this…"), [this] { emit exerciseRequested(); }));
    }
    if (!isExercise) {
        row->addWidget(makeButton(tr("Open a log…"), [this] { emit openRequested(); }));
        row->addWidget(
            makePrimaryButton(tr("Connect my receiver…"), [this] { emit connectRequested(); }));
    }
    connect(&desk, &Desk::ticked, this, &ModeBar::refresh);
    refresh();
}

QPushButton* ModeBar::addButton(const QString& text, std::function<void()> action)
{
    QPushButton* button = makeButton(text, std::move(action));
    m_added->addWidget(button);
    return button;
}

void ModeBar::setText(const QString& text)
{
    m_given = text;
    refresh();
}

QString ModeBar::ownText() const
{
    if (m_desk.mode() == Desk::Mode::Demonstration) {
        return tr("Simulated traffic off Plymouth. Nothing here is real, and nothing is kept.");
    }
    const Playback playback = m_desk.playback().value_or(Playback{});
    QStringList parts{m_desk.config().name,
                      playback.isRecorded ? tr("as the officer saw it") : tr("not live")};
    if (playback.finished || playback.speed == 0) {
        parts << (playback.finished ? tr("ended") : tr("paused"));
    }
    if (!playback.damage.empty()) {
        parts << tr("stops at %1").arg(toQt(playback.damage));
    }
    if (playback.badLines > 0) {
        parts << tr("unreadable lines: %L1").arg(playback.badLines);
    }
    return parts.join(" · ");
}

void ModeBar::refresh()
{
    const Playback playback = m_desk.playback().value_or(Playback{});
    const QString text = m_given.isEmpty() ? ownText() : m_given;
    m_text->setText(text);
    m_text->setToolTip(plainTip((text + '\n' + toQt(playback.problem)).trimmed()));
    if (const QString damage = toQt(playback.damage); std::exchange(m_damage, damage) != damage) {
        emit m_desk.notice(
            tr("The recording stops at %1. All before that can be played.").arg(damage), true);
    }
}

} // namespace watchdeck
