#pragma once

#include "app/station/centre/seat_state.h"

#include <QObject>

#include <functional>

namespace watchdeck {

/// A station's place in a centre, as a screen or a command line uses it. No call waits.
class Seat : public QObject {
    Q_OBJECT

public:
    using Reply = std::function<void(const Result<void>&)>;

    explicit Seat(QObject* station);
    /// Null unless the station's journal is in a database that desks share.
    [[nodiscard]] static Seat* of(const QObject& station);

    [[nodiscard]] const SeatState& state() const { return m_state; }

    /// Anyone may walk up to a screen, so there a station's own login gives no rights.
    void requireSignIn() { emit signInRequired(); }
    /// The database judges the password. Until it has, whoever was signed in still is.
    void signIn(const QString& user, const QString& password, Reply reply);
    void signOut() { emit signOutAsked(); }

    // For the feed, which lives on another thread.
    void setState(const watchdeck::SeatState& state);
    void answerSignIn(const QString& refusal);

signals:
    void changed();
    void signInRequired();
    void signInAsked(const QString& user, const QString& password);
    void signOutAsked();

private:
    SeatState m_state;
    Reply m_reply;
};

} // namespace watchdeck
