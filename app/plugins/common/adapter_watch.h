#pragma once

#include "app/plugins/common/bluez_bus.h"

#include <watchdeck/link_plugin.h>

#include <QCoreApplication>
#include <QTimer>

#include <functional>

namespace watchdeck::plugin {

/// Chooses a Bluetooth adapter, keeps it scanning for as long as that is wanted, and asks once a
/// second whether it still works. It recovers from any failure by itself.
class AdapterWatch {
    Q_DECLARE_TR_FUNCTIONS(AdapterWatch)

public:
    /// Stored properties are what BlueZ remembers, from any time; Fresh ones have just been set.
    enum class Age { Stored, Fresh };

    /// Devices are named by their address, in upper case.
    struct Events {
        std::function<bool()> wantsScan;
        /// bluetoothd has just answered that all is well, and that the scan runs if one is wanted.
        std::function<void()> healthy;
        /// Connections may outlive this.
        std::function<void(const QString& cause)> stalled;
        /// The adapter is given up. Its devices are reported anew when one is next chosen.
        std::function<void(const QString& cause)> lost;
        std::function<void(const QString& address, const QVariantMap& properties, Age)> device;
        std::function<void(const QString& address)> deviceRemoved; ///< May be empty.
    };

    /// Reads `adapter`.
    AdapterWatch(const QVariantMap& settings, Events events);

    [[nodiscard]] static Field field();
    [[nodiscard]] static QList<Choice> choices();
    [[nodiscard]] static QList<SettingProblem> check(const QVariantMap& settings);

    /// Asks at once, without regard to any earlier question, and then once a second.
    void start();
    /// Has all the Stored properties of a device reported.
    void recall(const QString& address);

    /// Such as `hci0`.
    [[nodiscard]] QString name() const { return m_path.section('/', -1); }
    /// Empty while no adapter is chosen.
    [[nodiscard]] QString path() const { return m_path; }
    [[nodiscard]] QString address() const { return m_address; }

private:
    void beat();
    void choose(const QDBusMessage& objects);
    void examine();
    void startScan();
    void confirmScan();
    void stopScan();
    void hear(const QDBusMessage& signal);
    void lose(const QString& cause);

    /// One question is open at a time. An error loses the adapter, unless it is the one `expected`.
    void ask(const QString& path, const char* interface, const char* method,
             const QVariantList& arguments, BluezBus::Handler answered, const char* expected = "");
    void dropQuestion();
    [[nodiscard]] QString explain(const QDBusMessage& error) const;
    /// Empty unless the path is that of a device of the chosen adapter.
    [[nodiscard]] QString deviceAt(const QString& path) const;

    Events m_events;
    QString m_wanted;
    QString m_path; ///< Empty while no adapter is chosen.
    QString m_address;
    bool m_hasScan = false;
    quint64 m_question = 0;
    QTimer m_beat;
    QTimer m_deadline; ///< Runs while a question is open.
    BluezBus m_bus{[this](const QDBusMessage& signal) { hear(signal); }};
};

} // namespace watchdeck::plugin
