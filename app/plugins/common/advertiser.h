#pragma once

#include "app/plugins/common/side_thread.h"

#include <QByteArray>
#include <QCoreApplication>
#include <QTimer>

#include <chrono>
#include <deque>

namespace watchdeck::plugin {

class AdvertConnection;

/// Advertises manufacturer data through BlueZ. An adapter may have room for one advertisement
/// only, so several take turns in it.
class Advertiser {
    Q_DECLARE_TR_FUNCTIONS(Advertiser)

public:
    static constexpr std::chrono::milliseconds kTurn{200};
    /// Past it, the one that has waited longest goes.
    static constexpr std::size_t kMaxWaiting = 64;

    /// `report` is given each new fault, and an empty text when advertising works again.
    Advertiser(quint16 company, std::function<void(const QString&)> report);

    /// The object path of the adapter, or empty if there is none.
    void setAdapter(const QString& path);
    /// It has at least one turn, and more until `hold` has passed or its slot is put again. One
    /// that `leads` has every other turn, however many wait.
    void put(quint64 slot, const QByteArray& data, std::chrono::milliseconds hold,
             bool leads = false);

private:
    using Clock = std::chrono::steady_clock;

    struct Entry {
        quint64 slot = 0;
        QByteArray data;
        Clock::time_point until;
        bool leads = false;
        bool hadTurn = false;
    };

    void turn();
    void show(const QByteArray& data);
    void finish(const QString& fault);

    std::function<void(const QString&)> m_report;
    QString m_adapter;
    QString m_fault;
    QByteArray m_shown;
    bool m_isAsking = false;
    bool m_hasLed = false;
    std::deque<Entry> m_rota;
    QTimer m_turn;
    SideThread m_thread;
    AdvertConnection* m_connection;
};

} // namespace watchdeck::plugin
