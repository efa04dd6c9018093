#pragma once

#include "app/station/config/config.h"

#include <QObject>

#include <memory>
#include <set>

namespace watchdeck {

class BridgeSwitch;
class BridgeWindow;
class Desk;
class DeskWindow;

namespace training {
class CourseWindow;
class Trainer;
struct Attempt;
struct Plan;
} // namespace training

/// The program's windows: the live watch, and one that plays a log, an exercise or the
/// demonstration. Either may be absent. The keys for MOB, silence, acknowledge and taking a call
/// work anywhere in both.
class Console : public QObject {
    Q_OBJECT

public:
    /// `configPath` need not exist: connecting a receiver makes it.
    explicit Console(QString configPath);
    ~Console() override;

    [[nodiscard]] Result<void> openLive();
    /// A log that cannot be read leaves the windows as they are.
    [[nodiscard]] Result<void> openLog(const QString& path);
    void openDemonstration();
    training::CourseWindow& openCourse();
    /// A scenario of the course by its name, a scenario file, or an incident.
    [[nodiscard]] Result<void> openExercise(const QString& path);

    [[nodiscard]] DeskWindow* live() const { return m_live.window.get(); }
    [[nodiscard]] DeskWindow* playback() const { return m_playback.window.get(); }
    /// The bridge display that stands in for that window on screen. May be null.
    [[nodiscard]] BridgeWindow* bridgeFor(const DeskWindow* window) const;

signals:
    /// The last window has been closed.
    void finished();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Place {
        std::unique_ptr<DeskWindow> window;
        std::unique_ptr<BridgeSwitch> bridge;       ///< For a vessel, and for the demonstration.
        std::unique_ptr<training::Trainer> trainer; ///< For an exercise.
    };

    void open(Place& place, std::unique_ptr<Desk> desk);
    void openExercise(const training::Plan& plan, const training::Attempt& attempt);
    [[nodiscard]] QString usualTrainee() const;
    void finishIfNothingIsOpen();
    void addBridge(Place& place, std::unique_ptr<BridgeSwitch> bridge);
    void retire(Place& place);
    /// The window, or its bridge display.
    [[nodiscard]] QWidget& faceOf(DeskWindow& window) const;
    [[nodiscard]] Desk& deskOf(DeskWindow& window) const;
    void tiePlayback() const;
    void connectReceiver(DeskWindow& from);
    void chooseLog(DeskWindow& from);
    void breakThrough();
    void pressMobOf(DeskWindow& window);
    void markMob();
    void takeCall();
    void pressKey(int key);
    [[nodiscard]] DeskWindow* inUse() const;

    QString m_configPath;
    Place m_live;
    Place m_playback;
    std::unique_ptr<training::CourseWindow> m_course;
    std::set<int> m_sounded; ///< The open alerts that have broken through once.
};

} // namespace watchdeck
