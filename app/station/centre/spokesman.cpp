#include "app/station/centre/spokesman.h"

#include "core/base/language.h"
#include "core/watch/incident.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/refusal.h"

#include <QTimer>

#include <algorithm>

namespace watchdeck {

namespace {

constexpr Duration kCarryAgainAfter = 1s;

bool isAlarm(const Command& command)
{
    return command.name != Note::kName;
}

Result<void> inWords(const std::string& command, const StoreResult<void>& result)
{
    if (result) {
        return {};
    }
    const std::string prefix = command + ": ";
    const std::string& reason = result.error().message;
    if (result.error().kind != StoreError::Kind::Refused) {
        return fail(Error{
            prefix + say("this was not confirmed, since {}; look whether it was done", reason)});
    }
    // The leader may have named the command already.
    return fail(Error{reasonAfter(command, reason) ? reason : prefix + reason});
}

} // namespace

Spokesman::Spokesman(std::string url, Refusal onRefusal, QObject* parent)
    : QObject(parent)
    , m_onRefusal(std::move(onRefusal))
    , m_messenger(std::move(url))
{
}

std::optional<postgres::Member> Spokesman::actor() const
{
    if (m_officer) {
        return m_officer->member;
    }
    if (m_needsSignIn && m_computer && m_computer->role == postgres::Role::Station) {
        return postgres::Member{m_computer->name, postgres::Role::Viewer};
    }
    return m_computer;
}

void Spokesman::signIn(postgres::Login login, Reply reply)
{
    const auto answered = [this, reply = std::move(reply)](const StoreResult<Rights>& rights) {
        if (!rights) {
            reply(fail("Not signed in: {}.", rights.error().message));
            return;
        }
        m_officer = *rights;
        if (m_officer->allows(std::string(Note::kName))) {
            passOn(makeCommand(Note{say("Signed in")}), [](const Result<void>&) {});
        }
        reply({});
    };
    m_messenger.signIn(std::move(login), [this, answered](const StoreResult<Rights>& rights) {
        QMetaObject::invokeMethod(this, [=] { answered(rights); }, Qt::QueuedConnection);
    });
}

void Spokesman::signOut()
{
    if (m_officer && m_officer->allows(std::string(Note::kName))) {
        passOn(makeCommand(Note{say("Signed out")}), [](const Result<void>&) {});
    }
    m_officer.reset();
    m_messenger.signOut();
}

void Spokesman::give(const Command& command, Messenger::As giver, Messenger::Reply reply)
{
    m_messenger.give(
        command, giver, [this, reply = std::move(reply)](const StoreResult<void>& result) {
            QMetaObject::invokeMethod(this, [=] { reply(result); }, Qt::QueuedConnection);
        });
}

void Spokesman::passOn(const Command& command, Reply reply)
{
    if (!m_officer && actor() != m_computer) {
        reply(fail("{}: sign in first", command.name));
    } else {
        report(command, std::move(reply));
    }
}

void Spokesman::giveAlarm(const Command& command, Reply reply, std::function<void()> onDoubt)
{
    give(command, m_officer ? Messenger::As::Officer : Messenger::As::Computer,
         [name = command.name, reply = std::move(reply),
          onDoubt = std::move(onDoubt)](const StoreResult<void>& result) {
             if (result || result.error().kind == StoreError::Kind::Refused) {
                 reply(inWords(name, result));
             } else {
                 onDoubt();
             }
         });
}

void Spokesman::report(const Command& command, Reply reply)
{
    give(command, m_officer ? Messenger::As::Officer : Messenger::As::Computer,
         [name = command.name, reply = std::move(reply)](const StoreResult<void>& result) {
             reply(inWords(name, result));
         });
}

Result<void> Spokesman::allow(const Command& command) const
{
    // With no database nobody can sign in, and the watch must be kept all the same.
    if (!m_officer || m_officer->allows(command.name) || command.name == MarkMob::kName) {
        return {};
    }
    return fail("{}: the role {} does not allow this", command.name,
                postgres::nameOf(m_officer->member.role));
}

void Spokesman::carry(const std::vector<Command>& commands)
{
    m_uncarried.insert(m_uncarried.end(), commands.begin(), commands.end());
    if (!m_isCarrying) {
        carryNext();
    }
}

std::vector<Command> Spokesman::takeAlarms()
{
    std::vector<Command> alarms;
    std::ranges::copy_if(m_uncarried, std::back_inserter(alarms), isAlarm);
    m_takenBack += !m_uncarried.empty() && isAlarm(m_uncarried.front()) ? 1 : 0;
    std::erase_if(m_uncarried, isAlarm);
    return alarms;
}

void Spokesman::carryNext()
{
    m_isCarrying = !m_uncarried.empty();
    if (!m_isCarrying) {
        return;
    }
    std::ranges::stable_partition(m_uncarried, isAlarm);
    give(m_uncarried.front(), Messenger::As::Computer,
         [this, takenBack = m_takenBack](const StoreResult<void>& result) {
             if (takenBack != m_takenBack ||
                 (!result && result.error().kind != StoreError::Kind::Refused)) {
                 QTimer::singleShot(kCarryAgainAfter, this, &Spokesman::carryNext);
                 return;
             }
             const Command command = std::move(m_uncarried.front());
             m_uncarried.pop_front();
             if (!result) {
                 m_onRefusal(command, result.error().message);
             }
             carryNext();
         });
}

} // namespace watchdeck
