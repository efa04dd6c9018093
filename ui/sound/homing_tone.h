#pragma once

#include "core/homing/signal.h"
#include "ui/sound/speaker.h"

#include <QTimer>

#include <functional>

namespace watchdeck {

class Desk;

/// Pips that grow higher and quicker with the signal. Each glides up while it is getting warmer,
/// and down while it is getting colder. It gives way to any alert that sounds.
class HomingTone {
public:
    using Source = std::function<std::optional<homing::Warmth>()>;

    HomingTone(const Desk& desk, Source source);

    [[nodiscard]] static std::vector<std::int16_t> samplesOf(const homing::Warmth& warmth);
    [[nodiscard]] bool isOn() const { return m_speaker != nullptr; }
    void setOn(bool isOn);

private:
    void pip();

    const Desk& m_desk;
    Source m_source;
    std::unique_ptr<Speaker> m_speaker;
    QTimer m_timer;
};

/// From 0 at the faintest signal that is heard to 1 at arm's length.
[[nodiscard]] double shareOfSignal(double rssiDbm);

} // namespace watchdeck
