#pragma once

#include "ui/sound/speaker.h"
#include "ui/sound/tones.h"

#include <QTimer>

#include <set>

namespace watchdeck {

class Desk;

/// Sounds the most urgent of a desk's alerts, and raises a caution if nothing can be heard.
class Sounder : public QObject {
    Q_OBJECT

public:
    Sounder(Desk& desk, QObject* parent);

    /// Plays the warning, alarm and distress tones in turn, unless a real one is sounding.
    void test();
    void setMuted(bool isMuted);
    [[nodiscard]] bool isSounding() const { return m_tone.has_value(); }

signals:
    void played(watchdeck::Tone tone);

private:
    void follow();
    void play();
    void reportSpeaker();

    Desk& m_desk;
    Speaker m_speaker;
    bool m_isMuted = false;
    QTimer m_repeat;
    std::optional<Tone> m_tone;
    std::set<AlertId> m_sounding;
    std::set<AlertId> m_silenced; ///< By one who only looks on.
    bool m_wasHushed = false;
};

} // namespace watchdeck
