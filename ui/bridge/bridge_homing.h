#pragma once

#include "core/watch/homing/guidance.h"
#include "ui/sound/homing_tone.h"

#include <QCoreApplication>
#include <QVariantMap>

namespace watchdeck {

class Bridge;
class ChartLayer;
class Desk;

/// Feeds the bridge's homing view: its words, its two dials and its tone.
class BridgeHoming : public QObject {
    Q_OBJECT

public:
    BridgeHoming(const Desk& desk, Bridge& bridge);

    /// It paints both, so it must outlive them.
    void attach(ChartLayer& arrow, ChartLayer& plot);
    void refresh();
    /// The one that is on screen. May be null.
    [[nodiscard]] const homing::Quarry* shown() const;

private:
    [[nodiscard]] const homing::Quarry* chosen() const;
    [[nodiscard]] QVariantMap wordsFor(const homing::Knowledge& knowledge,
                                       const homing::Quarry& quarry) const;

    const Desk& m_desk;
    Bridge& m_bridge;
    std::string m_chosen;
    AlertId m_newest = 0;
    int m_calling = 0;
    homing::Guidance m_guidance;
    HomingTone m_tone;
    QList<ChartLayer*> m_dials;
};

} // namespace watchdeck
