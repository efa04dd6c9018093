#include "ui/desk/desk.h"

#include "app/station/centre/seat.h"
#include "app/station/config/config_file.h"
#include "app/station/operator.h"
#include "core/base/text.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/ecall/ecalls.h"
#include "core/watch/fences/fence_facts.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/refusal.h"
#include "core/watch/tracks/tracks.h"
#include "ui/alerts/alert_order.h"
#include "ui/beacons/beacon_entry.h"
#include "ui/ecall/calls.h"

#include <algorithm>

namespace watchdeck {

namespace {

std::string linkChangeWords(const QList<LinkConfig>& links, const QString& oldName,
                            const std::optional<LinkConfig>& link)
{
    const auto old = std::ranges::find(links, oldName, &LinkConfig::name);
    if (!link || old == links.end()) {
        return link ? say("Added the link {}", link->name.toStdString())
                    : say("Removed the link {}", oldName.toStdString());
    }
    const std::string name = link->name.toStdString();
    if (old->enabled == link->enabled) {
        return say("Changed the link {}", name);
    }
    return link->enabled ? say("Switched on the link {}", name)
                         : say("Switched off the link {}", name);
}

/// An officer knows which button was pressed, and not the command's name.
Error withoutName(const std::string& command, Error error)
{
    if (const auto reason = reasonAfter(command, error.message)) {
        const QString rest = QString::fromStdString(*reason);
        error.message = (rest.left(1).toUpper() + rest.mid(1) + '.').toStdString();
    }
    return error;
}

/// A session and its alert are selected as one, and a merged session gives way to its heir.
void joinEcall(const Watch& picture, Selection& selection)
{
    if (const ecall::Session* session = picture.ecalls().follow(selection.ecall.value_or(0))) {
        const Alert* alert = alertAbout(picture, *session);
        selection.ecall = session->id;
        selection.alert = alert != nullptr ? std::optional(alert->id) : std::nullopt;
    } else if (const ecall::Session* alerted =
                   sessionOf(picture, picture.alerts().find(selection.alert.value_or(0)))) {
        selection.ecall = alerted->id;
    }
}

} // namespace

Desk::Desk(Mode mode, Config config, std::unique_ptr<Station> station)
    : m_mode(mode)
    , m_config(std::move(config))
    , m_picture(m_config.watch)
    , m_operatorName(operatorOf(m_config))
    , m_station(std::move(station))
{
    m_savedThrough = m_station->restoredThrough();
    for (const Fact& fact : m_station->takeRestored()) {
        m_picture.apply(fact);
    }
    m_now = m_picture.now();
    connect(m_station.get(), &Station::updated, this, &Desk::receive);
    connect(&m_tickTimer, &QTimer::timeout, this, [this] {
        if (--m_ticksToFleet <= 0) {
            listFleet();
        }
        emit ticked();
    });
    connect(&m_flashTimer, &QTimer::timeout, this, [this] {
        m_flashLit = !m_flashLit;
        emit flashed();
    });
    m_tickTimer.start(250ms);
    sortAlerts();
    listFleet();
}

Desk::~Desk() = default;

void Desk::startAfresh(const Update& update)
{
    emit startingAfresh();
    ++m_freshStarts;
    m_picture.clear();
    for (const Fact& fact : update.fresh->state) {
        m_picture.apply(fact);
    }
    m_now = update.now;
    m_playback = update.playback;
    m_earlierLog = update.fresh->log;
    m_savedThrough = update.savedThrough;
    m_unsavedAlerts.clear();
    m_unsavedEntries.clear();
    // Nothing that points into the old picture may be left when the first signal goes out.
    sortAlerts();
    m_fleet = FleetEntry::all(m_picture, m_now);
    const Selection before = std::exchange(m_selection, {});
    emit fleetChanged();
    emit startedAfresh();
    emit alertsChanged();
    emit fencesChanged();
    emit selectionChanged();
    // One who follows a vessel back and forth in time keeps hold of it.
    const auto ifThere = [](auto key, bool isThere) { return isThere ? key : std::nullopt; };
    select(
        {.target = ifThere(before.target, before.target && m_picture.tracks().find(*before.target)),
         .alert = ifThere(before.alert, m_picture.alerts().find(before.alert.value_or(0))),
         .fleet =
             ifThere(before.fleet, FleetEntry::find(m_picture, before.fleet, m_now).has_value())});
    emit ticked();
}

void Desk::receive(const Update& update)
{
    if (update.fresh) {
        startAfresh(update);
    }
    const bool wasUnsaved = !m_unsavedAlerts.empty();
    if (update.saved) {
        m_unsavedAlerts.clear();
        m_unsavedEntries.clear();
    }
    bool alertsDiffer = wasUnsaved && update.saved;
    bool fencesDiffer = false;
    std::optional<AlertId> marked;
    std::vector<LogEntry> entries;
    for (const Fact& fact : update.facts) {
        m_picture.apply(fact);
        if (fact.isRoutine()) {
            continue;
        }
        entries.push_back({fact.time, fact.operatorName, fact.describe()});
        alertsDiffer = alertsDiffer || entries.back().line.category == "alert";
        fencesDiffer = fencesDiffer || entries.back().line.category == "fence";
        const auto* changed = fact.as<AlertChanged>();
        if (changed != nullptr && changed->change == AlertChanged::Change::Raised &&
            changed->alert.type == "mob" && !fact.operatorName.empty()) {
            marked = changed->alert.id;
        }
        if (!update.saved) {
            m_unsavedEntries.push_back(entries.back());
            if (changed != nullptr) {
                m_unsavedAlerts.insert(changed->alert.id);
            }
        }
    }
    while (m_unsavedEntries.size() > kMaxUnsavedEntries) {
        m_unsavedEntries.pop_front();
    }
    m_now = update.now;
    m_savedThrough = update.savedThrough;
    m_playback = update.playback;
    if (alertsDiffer) {
        m_ticksToFleet = 0;
        sortAlerts();
        // A beacon may be selected before its alert is raised.
        if (const auto beacon = BeaconEntry::find(m_picture, m_selection.beacon);
            beacon && beacon->alert && !m_picture.alerts().find(m_selection.alert.value_or(0))) {
            select({.beacon = beacon->key});
        }
        if (m_selection.ecall) {
            select({.ecall = m_selection.ecall});
        }
        emit alertsChanged();
    }
    if (marked) {
        select({.alert = marked}); // Whoever pressed MOB wants the way back to it.
    }
    if (fencesDiffer) {
        emit fencesChanged();
    }
    if (!entries.empty()) {
        emit logged(entries);
    }
    if (m_playback) {
        emit played();
    }
}

void Desk::sortAlerts()
{
    std::vector<const Alert*> alerts;
    for (const auto& [id, alert] : m_picture.alerts().open()) {
        alerts.push_back(&alert);
    }
    std::ranges::sort(alerts, [](const Alert* a, const Alert* b) { return isMoreUrgent(*a, *b); });
    alerts = grouped(alerts, m_picture.alerts());
    m_alertOrder.resize(alerts.size());
    std::ranges::transform(alerts, m_alertOrder.begin(), &Alert::id);

    m_flashLit = true;
    if (std::ranges::any_of(alerts, &Alert::needsAcknowledgement)) {
        m_flashTimer.start(500ms);
    } else {
        m_flashTimer.stop();
    }
}

const Alert* Desk::topAlert() const
{
    const Alerts& alerts = m_picture.alerts();
    const Alert* top = nullptr;
    // Grouping may have put one that is less urgent higher in the list.
    for (const AlertId id : m_alertOrder) {
        if (const Alert* alert = alerts.find(id); alert != nullptr &&
                                                  alert->needsAcknowledgement() &&
                                                  (top == nullptr || isMoreUrgent(*alert, *top))) {
            top = alert;
        }
    }
    if (top != nullptr) {
        return top;
    }
    return m_alertOrder.empty() ? nullptr : alerts.find(m_alertOrder.front());
}

void Desk::listFleet()
{
    m_ticksToFleet = 4;
    m_fleet = FleetEntry::all(m_picture, m_now);
    // A unit that has just been registered stays selected, as its vessel.
    if (const auto entry = FleetEntry::find(m_picture, m_selection.fleet, m_now);
        entry && entry->key < 0) {
        if (const auto key = FleetEntry::keyOf(m_picture, entry->address); key != entry->key) {
            select({.alert = m_selection.alert, .fleet = key});
        }
    }
    emit fleetChanged();
}

/// A vessel's record, its units, its AIS target and their alerts are selected as one.
void Desk::joinFleet(Selection& selection) const
{
    const Alerts& alerts = m_picture.alerts();
    if (const Alert* alert = alerts.find(selection.alert.value_or(0)); alert && !selection.fleet) {
        selection.fleet = FleetEntry::keyOf(m_picture, alert->subject);
    } else if (selection.target && !selection.fleet) {
        selection.fleet = FleetEntry::keyOf(m_picture, selection.target->toString());
    }
    const auto entry = FleetEntry::find(m_picture, selection.fleet, m_now);
    if (!entry) {
        return;
    }
    if (!selection.target && entry->mmsi && m_picture.tracks().find(*entry->mmsi) != nullptr) {
        selection.target = entry->mmsi;
    }
    const auto found = std::ranges::find_if(m_alertOrder, [&](AlertId id) {
        return FleetEntry::keyOf(m_picture, alerts.find(id)->subject) == entry->key;
    });
    if (!selection.alert && found != m_alertOrder.end()) {
        selection.alert = *found;
    }
}

void Desk::select(Selection selection)
{
    const auto beacon = BeaconEntry::find(m_picture, selection.beacon);
    if (beacon && beacon->alert != nullptr && !selection.alert) {
        selection.alert = beacon->alert->id;
    }
    joinEcall(m_picture, selection);
    joinFleet(selection);
    const Alert* alert = m_picture.alerts().find(selection.alert.value_or(0));
    if (alert != nullptr && !beacon) {
        selection.beacon = BeaconEntry::keyOf(m_picture, *alert);
    }
    if (alert != nullptr && !selection.target) {
        const auto mmsi = Mmsi::parse(alert->subject);
        if (mmsi && m_picture.tracks().find(*mmsi) != nullptr) {
            selection.target = *mmsi;
        }
    } else if (selection.target && !selection.alert) {
        const std::string subject = selection.target->toString();
        const auto found = std::ranges::find_if(m_alertOrder, [&](AlertId id) {
            return m_picture.alerts().find(id)->subject == subject;
        });
        selection.alert = found != m_alertOrder.end() ? std::optional(*found) : std::nullopt;
    }
    if (m_selection != selection) {
        m_selection = selection;
        emit selectionChanged();
    }
}

void Desk::goTo(const Selection& selection)
{
    select(selection);
    emit showRequested(selection);
}

void Desk::submit(Command command, Station::Reply reply)
{
    if (!reply) {
        reply = [this](const Result<void>& result) {
            if (!result) {
                emit notice(QString::fromStdString(result.error().message), true);
            }
        };
    }
    if (m_playback && m_playback->isRecorded && command.name == Silence::kName) {
        emit silenced();
        reply({});
        return;
    }
    auto plainly = [name = command.name, reply = std::move(reply)](const Result<void>& result) {
        reply(result.map_error([&](const Error& error) { return withoutName(name, error); }));
    };
    m_station->submit(std::move(command), std::move(plainly));
}

void Desk::acknowledgeByClick(AlertId id)
{
    if (m_clickGuard.hasExpired()) {
        m_clickGuard.setRemainingTime(600ms);
        send(Acknowledge{id});
    }
}

Result<void> Desk::saveLink(const QString& oldName, const std::optional<LinkConfig>& link)
{
    if (m_mode != Mode::Live) {
        return fail("Links belong to the live watch, and cannot be changed from this window.");
    }
    if (const Seat* seat = Seat::of(*m_station);
        seat != nullptr && !seat->state().mayChangeLinks()) {
        return fail(
            "Links are changed at the station that leads, by a supervisor who is signed in.");
    }
    return watchdeck::saveLink(m_config.path, oldName, link).map([&](const Config& saved) {
        send(Note{linkChangeWords(m_config.links, oldName, link),
                  (link ? link->name : oldName).toStdString()});
        m_config.links = saved.links;
        m_station->setLinks(saved.links);
    });
}

} // namespace watchdeck
