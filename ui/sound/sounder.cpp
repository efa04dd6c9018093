#include "ui/sound/sounder.h"

#include "core/base/language.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/logbook/logbook_facts.h"
#include "ui/desk/desk.h"
#include "ui/ecall/calls.h"

namespace watchdeck {

namespace {

/// A caller whose alert is quiet rings on, except while the officer is talking to another.
std::optional<Tone> toneAt(const Desk& desk, const Alert& alert)
{
    const std::optional<Tone> own = toneOf(alert);
    const bool rings = own.value_or(Tone::Warning) == Tone::Warning &&
                       alert.state != AlertState::Silenced && ringsAtTheDesk(desk, alert);
    return rings ? Tone::Ringing : own;
}

} // namespace

Sounder::Sounder(Desk& desk, QObject* parent)
    : QObject(parent)
    , m_desk(desk)
{
    m_repeat.setSingleShot(true);
    connect(&m_repeat, &QTimer::timeout, this, &Sounder::play);
    connect(&desk, &Desk::alertsChanged, this, &Sounder::follow);
    connect(&desk, &Desk::logged, this, [this](const std::vector<LogEntry>& entries) {
        const auto isOfACall = [](const LogEntry& entry) { return entry.line.category == "ecall"; };
        if (std::ranges::any_of(entries, isOfACall)) {
            follow();
        }
    });
    connect(&desk, &Desk::played, this, [this] {
        if (std::exchange(m_wasHushed, m_desk.isHushed()) != m_desk.isHushed()) {
            follow();
        }
    });
    connect(&desk, &Desk::silenced, this, [this] {
        m_silenced.merge(m_sounding);
        follow();
    });
    connect(&desk, &Desk::startedAfresh, this, [this] { m_silenced.clear(); });
    connect(&m_speaker, &Speaker::problemChanged, this, &Sounder::reportSpeaker);
    // Once the station runs. Alerts that it restored sound as they did before.
    QTimer::singleShot(0, this, &Sounder::follow);
}

void Sounder::follow()
{
    std::optional<Tone> tone;
    std::set<AlertId> sounding;
    bool isNews = false;
    for (const auto& [id, alert] : m_desk.picture().alerts().open()) {
        const bool isMute = m_isMuted || m_desk.isHushed() || m_silenced.contains(id);
        if (const auto own = isMute ? std::nullopt : toneAt(m_desk, alert)) {
            tone = std::min(*own, tone.value_or(*own));
            sounding.insert(id);
            isNews = isNews || !m_sounding.contains(id);
        }
    }
    m_sounding = std::move(sounding);
    const bool isSame = std::exchange(m_tone, tone) == tone;
    // A stream of new alerts must not keep cutting the tone short to start it again.
    const bool hasJustBegun =
        m_repeat.isActive() && m_repeat.interval() - m_repeat.remainingTime() < 1000;
    if (!isSame || (isNews && !hasJustBegun)) {
        play();
    }
}

void Sounder::setMuted(bool isMuted)
{
    m_isMuted = isMuted;
    follow();
}

void Sounder::play()
{
    m_repeat.stop();
    if (!m_tone) {
        m_speaker.stop();
        return;
    }
    m_speaker.play(samplesOf(*m_tone));
    if (const auto period = periodOf(*m_tone)) {
        m_repeat.start(*period);
    }
    emit played(*m_tone);
}

void Sounder::test()
{
    if (m_repeat.isActive() && m_speaker.problem().isEmpty()) {
        emit m_desk.notice(tr("An alert is sounding, so the test would add nothing."), false);
        return;
    }
    std::vector<std::int16_t> samples;
    for (const Tone tone : {Tone::Warning, Tone::Alarm, Tone::Distress}) {
        const auto signal = samplesOf(tone);
        samples.insert(samples.end(), signal.begin(), signal.end());
        samples.resize(samples.size() + kSampleRateHz * 2 / 3);
    }
    m_speaker.play(samples);
    const bool isMute = !m_speaker.problem().isEmpty();
    emit m_desk.notice(isMute ? m_speaker.problem()
                              : tr("Sound test: warning, alarm, distress. If you hear nothing, "
                                   "check the volume and the speakers."),
                       isMute);
    m_desk.send(Note{isMute ? say("Sound test: no audio output") : say("Sound test played")});
}

void Sounder::reportSpeaker()
{
    if (m_speaker.problem().isEmpty()) {
        play(); // What was given once may not have been heard.
    }
    m_desk.station().report(
        makeCommand(Fault{.type = "audio",
                          .subject = "console",
                          .title = tr("Alarms cannot be heard").toStdString(),
                          .text = m_speaker.problem().toStdString(),
                          .advice = tr("Keep the screen in sight. Connect or unmute the speakers, "
                                       "and run the sound test from the menu.")
                                        .toStdString(),
                          .ended = m_speaker.problem().isEmpty()}));
}

} // namespace watchdeck
