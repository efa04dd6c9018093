#pragma once

#include "core/training/scenario.h"

#include <QObject>

#include <memory>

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
    /// For a made-up boat with a station of its own, which it starts.
    BridgeSwitch(DeskWindow& window, std::unique_ptr<Desk> boat);
    ~BridgeSwitch() override;

    void showBridge();
    void showDesk();
    /// Null unless the bridge is on screen.
    [[nodiscard]] BridgeWindow* shown() const;
    /// While a live watch runs in another window, a played bridge is mute, and that watch's
    /// alerts lie over it until they are acknowledged.
    void standAsideFor(Desk* live);

signals:
    void mobPressed();
    /// Somebody has asked for this to happen on the made-up boat.
    void simulated(const watchdeck::training::Event& event);

private:
    void chooseSound();
    void addLiveBar();
    [[nodiscard]] bool load();

    DeskWindow& m_window;
    std::unique_ptr<Desk> m_boat;
    std::unique_ptr<Sounder> m_sounder;
    std::unique_ptr<BridgeWindow> m_bridge;
    Desk* m_live = nullptr;
};

} // namespace watchdeck
