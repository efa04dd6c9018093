#include "app/station/centre/seat.h"

namespace watchdeck {

Seat::Seat(QObject* station)
    : QObject(station)
{
}

Seat* Seat::of(const QObject& station)
{
    return station.findChild<Seat*>(QString(), Qt::FindDirectChildrenOnly);
}

void Seat::signIn(const QString& user, const QString& password, Reply reply)
{
    // With either left empty, the database would be given this computer's own.
    if (user.isEmpty() || password.isEmpty()) {
        reply(fail(Error{tr("Give a name and a password.").toStdString()}));
    } else if (m_reply) {
        reply(fail(Error{tr("The last sign-in has not been answered yet.").toStdString()}));
    } else {
        m_reply = std::move(reply);
        emit signInAsked(user, password);
    }
}

void Seat::setState(const SeatState& state)
{
    m_state = state;
    emit changed();
}

void Seat::answerSignIn(const QString& refusal)
{
    std::exchange(m_reply,
                  nullptr)(refusal.isEmpty() ? Result<void>() : fail(Error{refusal.toStdString()}));
}

} // namespace watchdeck
