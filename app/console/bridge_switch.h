#pragma once

#include "app/console/demonstration_sources.h"

#include <QObject>

namespace watchdeck {

class BridgeWindow;
class Desk;
class DeskWindow;
class Sounder;

/// The bridge display that goes with a desk's window. One of the two is on screen at a time. It
/// must be deleted before the window.
class BridgeSwitch : public QObject {
    Q_OBJECT

public:
    /// For a vessel's own watch, live or replayed.
    explicit BridgeSwitch(DeskWindow& window);
    /// For the demonstration: it runs the boat's station too.
    BridgeSwitch(DeskWindow& window, const DemonstrationSources& sources, Time start);
    ~BridgeSwitch() override;

    void showBridge();
    /// Null unless the bridge is on screen.
    [[nodiscard]] BridgeWindow* shown() const;
    /// While a live watch runs in another window, a simulated bridge is mute.
    void setMuted(bool isMuted);

signals:
    void mobPressed();

private:
    void showDesk();
    void chooseSound();
    [[nodiscard]] bool load();

    DeskWindow& m_window;
    std::optional<DemonstrationSources> m_sources;
    std::unique_ptr<Desk> m_boat;
    std::unique_ptr<Sounder> m_sounder;
    std::unique_ptr<BridgeWindow> m_bridge;
    bool m_isMuted = false;
};

} // namespace watchdeck
