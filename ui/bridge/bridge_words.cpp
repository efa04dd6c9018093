#include "ui/bridge/bridge_words.h"

#include "core/base/language.h"
#include "core/geo/units.h"
#include "core/watch/boat/context.h"
#include "core/watch/boat/mayday.h"
#include "core/watch/crew/crew_warnings.h"
#include "core/watch/crew/overboard.h"
#include "ui/alerts/alert_words.h"
#include "ui/bridge/bridge_procedure.h"
#include "ui/bridge/rescue.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <cmath>

namespace watchdeck {

namespace {

using Fitted = Settings::Boat::Unit;

constexpr qsizetype kMaxAlerts = 50;
/// A position that was this much older than the fall is not where the person fell.
constexpr Duration kStalePosition = 10s;

QString degrees(double bearing)
{
    return QString("%1°").arg((std::lround(bearing) % 360 + 360) % 360, 3, 10, QChar('0'));
}

QString stopwatch(Duration time)
{
    const auto seconds = std::max<std::int64_t>(time / 1s, 0);
    return toQt(seconds < 3600 ? fmt::format("{}:{:02}", seconds / 60, seconds % 60)
                               : fmt::format("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60,
                                             seconds % 60));
}

QString wornName(Worn worn)
{
    const std::array names{BridgeWords::tr("No device"), BridgeWords::tr("Two-way device"),
                           BridgeWords::tr("iBeacon tag"), BridgeWords::tr("Eddystone tag"),
                           BridgeWords::tr("Bluetooth tag")};
    return names.at(static_cast<std::size_t>(worn));
}

bool isOwnPanic(const Alert& alert)
{
    return alert.type == "panic" && alert.subject == kOwnShip.toString();
}

bool isOwnCall(const Alert& alert)
{
    return isOwnOverboard(alert) || isOwnPanic(alert) ||
           (alert.type == "psd" && alert.subject == kCrew);
}

QString casualtyName(const Alert& alert)
{
    return alert.person.empty() ? BridgeWords::tr("Mark %1").arg(clockText(alert.raisedAt))
                                : toQt(alert.person);
}

Time fallOf(const Alert& alert)
{
    return alert.since.value_or(alert.raisedAt);
}

} // namespace

QVariantMap BridgeWords::ship() const
{
    const Target& own = m_desk.picture().tracks().ownShip();
    const bool hasFix = own.fix && !own.isLost(m_desk.now());
    const std::array modes{QString(), tr("DEMONSTRATION"), tr("REPLAY"), tr("EXERCISE")};
    return {{"name", m_desk.config().name},
            {"mode", modes.at(static_cast<std::size_t>(m_desk.mode()))},
            {"isExercise", m_desk.mode() == Desk::Mode::Exercise},
            {"clock", clockText(m_desk.now())},
            {"hasFix", hasFix},
            {"position", hasFix ? toQt(formatPosition(own.fix->position)) : tr("No position")},
            {"speed", hasFix && own.fix->speedKn ? toQt(formatSpeed(*own.fix->speedKn)) : dash()},
            {"course", hasFix && own.fix->courseDeg ? degrees(*own.fix->courseDeg) : dash()}};
}

QString BridgeWords::listening() const
{
    const auto& links = m_desk.config().links;
    const bool hasRadio = std::ranges::any_of(links, [](const LinkConfig& link) {
        return link.enabled && (link.protocol == "tags" || link.protocol == "psd" ||
                                link.protocol == "unit-display");
    });
    if (m_desk.mode() == Desk::Mode::Live && !hasRadio) {
        return tr("Nothing listens for devices. Add a Bluetooth scan under Menu, Links and log.");
    }
    for (const LinkConfig& link : links) {
        const auto& known = m_desk.picture().links().all();
        const auto found = known.find(link.name.toStdString());
        if (link.protocol == "tags" && found != known.end() &&
            found->second.report.state == LinkState::Down) {
            return tr("The Bluetooth scan is down: %1").arg(toQt(found->second.report.detail));
        }
    }
    return {};
}

QVariantMap BridgeWords::voyage() const
{
    const Watch& picture = m_desk.picture();
    const BoatState& state = picture.boat().state();
    const bool hasShore = picture.settings().boat.baseUnit != Fitted::None;
    const std::array words{hasShore ? tr("Not monitored") : tr("No link to shore"),
                           tr("Telling the shore…"), tr("Shore has acknowledged"),
                           tr("Shore has not answered")};
    constexpr std::array tones{"faint", "caution", "good", "alarm"};
    const auto shore = static_cast<std::size_t>(state.shore);
    const auto heard = std::ranges::count_if(picture.crew().all(), [&](const auto& entry) {
        const auto& heardAt = entry.second.contact.heardAt;
        return heardAt && m_desk.now() - *heardAt < picture.settings().crew.alarmAfter;
    });
    return {{"atSea", state.atSea},
            {"shore", words.at(shore)},
            {"tone", tones.at(shore)},
            {"mayRetry", state.shore == ShoreWord::NoAnswer},
            {"hasShore", hasShore},
            {"persons", state.persons.value_or(0)},
            {"personsWanted", state.personsWanted},
            {"heard", static_cast<int>(heard)},
            {"watched", picture.crew().devicesInUse()},
            {"listening", listening()}};
}

QVariantMap BridgeWords::signalOf(const Signal& signal)
{
    constexpr double faintestDbm = -100;
    constexpr double spanDb = 50;
    QString strength = signal.repeater ? tr("repeater %1").arg(*signal.repeater) : QString();
    if (signal.dbm) {
        strength = tr("%1 dBm").arg(*signal.dbm).replace('-', QChar(0x2212));
    }
    return {{"signal", strength},
            {"signalLevel",
             signal.dbm ? std::clamp((*signal.dbm - faintestDbm) / spanDb, 0.1, 1.0) : 1.0},
            {"battery", signal.batteryPercent ? tr("%1 %").arg(*signal.batteryPercent) : QString()},
            {"batteryLevel", signal.batteryPercent.value_or(0) / 100.0},
            {"batteryLow", signal.batteryPercent.value_or(100) <= CrewWarnings::kLowPercent},
            {"volts",
             signal.batteryMv ? tr("%1 V").arg(*signal.batteryMv / 1000.0, 0, 'f', 2) : QString()}};
}

std::pair<QString, QString> BridgeWords::stateOf(const Member& member) const
{
    const Alert* call = m_desk.picture().alerts().find("psd", kCrew, std::to_string(member.number));
    if (call != nullptr && !call->cancelled && member.contact.reach != Reach::Overboard) {
        return {tr("NEEDS HELP"), "distress"};
    }
    switch (member.contact.reach) {
    case Reach::Linked:
        return {tr("On board"), "good"};
    case Reach::Fading:
        return {tr("Silent %1 s").arg((m_desk.now() - member.contact.countFrom) / 1s), "warning"};
    case Reach::Overboard:
        return {tr("OVERBOARD"), "distress"};
    case Reach::Back:
        return {tr("In reach"), "distress"};
    case Reach::Blind:
        return {tr("No radio"), "warning"};
    case Reach::Flat:
        return {tr("Unprotected"), "warning"};
    case Reach::Off:
        return {tr("Not watched"), "faint"};
    case Reach::InPort:
        return {tr("Off in port"), "faint"};
    case Reach::Waiting:
        break;
    }
    return {member.worn == Worn::Nothing ? tr("No device") : tr("Not heard"), "faint"};
}

QVariantMap BridgeWords::member(const Member& member) const
{
    const Contact& contact = member.contact;
    const Settings::Crew& rules = m_desk.picture().settings().crew;
    const auto [state, tone] = stateOf(member);
    const bool isHeard = contact.heardAt && m_desk.now() - *contact.heardAt < rules.warnAfter &&
                         contact.reach != Reach::Blind;
    QVariantMap map = signalOf(contact.signal);
    if (!isHeard) {
        map.insert({{"signal", QString()}, {"signalLevel", 0.0}});
    }
    map.insert({{"device", member.number},
                {"name", toQt(member.name)},
                {"skipper", member.skipper},
                {"state", state},
                {"tone", tone},
                {"worn", wornName(member.worn)},
                {"isTag", member.isTag()},
                {"twoWay", member.worn == Worn::TwoWay},
                {"identity", toQt(member.identity)},
                {"beacon", member.beacon ? toQt(member.beacon->toString()) : QString()},
                {"watched", !contact.stoodDown && contact.reach != Reach::InPort},
                {"mayStandDown", !member.isWatched() ||
                                     (member.isTag() && m_desk.picture().settings().boat.baseUnit !=
                                                            Fitted::Hardware)},
                {"textsWaiting", static_cast<int>(member.talk.texts.size())},
                {"alarmAfter", static_cast<int>(rules.alarmAfter / 1s)}});
    return map;
}

QVariantList BridgeWords::crew() const
{
    QVariantList list;
    for (const auto& [number, each] : m_desk.picture().crew().all()) {
        list.append(member(each));
    }
    return list;
}

QVariantList BridgeWords::nearby() const
{
    QVariantList list;
    for (const Nearby& device : m_desk.picture().crew().nearby()) {
        if (m_desk.now() - device.heardAt <= Nearby::kShownFor) {
            QVariantMap map = signalOf(device.signal);
            map.insert({{"identity", toQt(device.identity)},
                        {"worn", wornName(device.worn)},
                        {"name", toQt(device.name)}});
            list.append(map);
        }
    }
    return list;
}

QVariantList BridgeWords::texts() const
{
    QVariantList list;
    for (const BoatText& text : m_desk.picture().boat().state().texts) {
        QString who = text.to.empty() ? tr("To the shore") : tr("To %1").arg(toQt(text.to));
        if (text.fromShore) {
            who = text.to.empty() ? tr("From the shore")
                                  : tr("From the shore, for %1").arg(toQt(text.to));
        }
        list.prepend(QVariantMap{{"who", clockText(text.time) + " · " + who},
                                 {"text", toQt(text.text)},
                                 {"fromShore", text.fromShore}});
    }
    return list;
}

std::pair<QString, QString> BridgeWords::shoreOf(const Alert& alert) const
{
    const Call* call = m_desk.picture().boat().callFor(alert.id);
    if (m_desk.picture().settings().boat.baseUnit == Fitted::None) {
        return {tr("No link to shore: call by radio"), "warning"};
    }
    if (call != nullptr && call->attended) {
        return {tr("Help knows: an officer has the alarm"), "good"};
    }
    if (call != nullptr && call->received) {
        return {tr("Received ashore. No officer yet"), "caution"};
    }
    return {alert.cancelled ? tr("Called off") : tr("Calling the shore. Not heard yet"), "warning"};
}

QString BridgeWords::closingOf(const Alert& alert) const
{
    if (!isOwnCall(alert)) {
        return tr("Close it only when you know that no help is needed.");
    }
    const auto others = m_desk.picture().alerts().select([&](const Alert& other) {
        return other.id != alert.id && !other.cancelled && isOwnCall(other);
    });
    if (others.empty()) {
        const bool hasShore = m_desk.picture().settings().boat.baseUnit != Fitted::None;
        return tr("Close it only when you can see that everyone is safe.") + '\n' +
               (hasShore ? tr("The shore is told that it is over.")
                         : tr("If you sent a MAYDAY, cancel it by radio."));
    }
    constexpr std::size_t mostNamed = 3;
    QStringList names;
    for (const Alert& other : others) {
        names << (isOwnPanic(other) ? tr("the panic alarm") : casualtyName(other));
    }
    return (isOwnPanic(alert) ? tr("This closes only the panic alarm.")
                              : tr("Close it only when you can see that this person is safe.")) +
           '\n' +
           (others.size() > mostNamed ? tr("%1 other alarms stay open.").arg(others.size())
                                      : tr("Still open: %1.").arg(names.join(", ")));
}

QVariantMap BridgeWords::alert(const Alert& alert) const
{
    const bool isCall = m_desk.picture().boat().callFor(alert.id) != nullptr;
    QString detail = toQt(alert.text + ' ' + alert.advice).trimmed();
    if (isCall && alert.type == "psd") {
        detail = shoreOf(alert).first;
    } else if (isOwnOverboard(alert) && !alert.position) {
        // The desk's advice is to mark the chart, which cannot be done here.
        detail = tr("Own position was not known. Keep them in sight.");
    }
    const QVariantMap procedure = procedureOf(m_desk, alert);
    detail = (procedure["caution"].toString() + ' ' + detail).trimmed();
    const bool isNameless = isOwnOverboard(alert) && alert.person.empty();
    return {{"id", alert.id},
            {"title",
             AlertWords::title(alert) + (isNameless ? " · " + casualtyName(alert) : QString())},
            {"detail", (m_desk.isUnsaved(alert.id) ? tr("NOT SAVED · ") : QString()) + detail},
            {"tone", alert.test ? "good" : toQt(enumName(alert.priority))},
            {"icon", AlertWords::icon(alert)},
            {"procedure", procedure},
            {"waits", alert.needsAcknowledgement()},
            {"sounds", alert.isSounding()},
            {"mayClose", !alert.selfClearing},
            {"closing", alert.priority == Priority::Distress ? closingOf(alert) : QString()},
            {"isMob", alert.type == "mob"},
            {"isDistress", alert.priority == Priority::Distress}};
}

QVariantList BridgeWords::alerts(const Rescue& rescue) const
{
    const Alert* first = rescue.bannerAlert(m_desk);
    QVariantList list;
    if (first != nullptr) {
        QVariantMap banner = alert(*first);
        // The chosen casualty must not hide another for whom the alarm still sounds.
        if (const Alert* top = m_desk.topAlert(); top != first && top->needsAcknowledgement()) {
            banner.insert("sounds", first->isSounding() || top->isSounding());
            if (!first->needsAcknowledgement()) {
                banner.insert({{"waiting", top->id},
                               {"detail", tr("Not acknowledged: %1").arg(casualtyName(*top))}});
            }
        }
        list.append(banner);
    }
    for (const AlertId id : m_desk.alertOrder()) {
        const Alert* other = m_desk.picture().alerts().find(id);
        if (other != nullptr && other != first && list.size() < kMaxAlerts) {
            list.append(alert(*other));
        }
    }
    return list;
}

QString BridgeWords::turnOf(const Rescue& rescue)
{
    if (!rescue.turn) {
        return rescue.way && rescue.headingDeg ? tr("Close by. Slow down, and mind the propeller.")
                                               : QString();
    }
    const QString side = rescue.turn->toStarboard ? tr("starboard", "side") : tr("port", "side");
    const QString course = degrees(rescue.turn->finalCourseDeg);
    switch (rescue.turn->kind) {
    case RecoveryTurn::Kind::Single:
        return tr("Single turn: hard to %1, then steer %2.").arg(side, course);
    case RecoveryTurn::Kind::Williamson:
        return tr("Williamson turn: hard to %1 for 60°, then hard over the other way to %2.")
            .arg(side, course);
    case RecoveryTurn::Kind::StandOn:
        return tr("Too close to turn. Stand on, then hard to %1.").arg(side);
    case RecoveryTurn::Kind::Ahead:
        break;
    }
    return tr("Steer %1.").arg(course);
}

QString BridgeWords::guidanceOf(const Rescue& rescue) const
{
    if (const Alert* cutOut = m_desk.picture().alerts().find("cut_out", kCrew)) {
        return toQt(cutOut->text);
    }
    if (rescue.way) {
        return turnOf(rescue);
    }
    const auto& fix = m_desk.picture().tracks().ownShip().fix;
    if (!rescue.drift || !fix) {
        return tr("No position, so no bearing or range. Turn back, and steer by eye.");
    }
    return tr("No fix for %1, so no bearing or range. Steer by eye.")
        .arg(toQt(formatDuration(m_desk.now() - fix->time)));
}

QString BridgeWords::basisOf(const Rescue& rescue)
{
    if (!rescue.drift) {
        return tr("The position is not known");
    }
    const Drift& drift = *rescue.drift;
    const std::array bases{tr("no wind or current known"), tr("drift by wind, current unknown"),
                           tr("drift by current, wind unknown"), tr("drift by wind and current")};
    const bool isByBeacon = isPlacedByBeacon(*rescue.alert());
    return tr("%1 ± %2 m · %3")
        .arg(isByBeacon ? tr("AIS beacon") : tr("Estimate"))
        .arg(std::lround(drift.radiusM / 5) * 5)
        .arg(bases.at((drift.hasWind ? 1 : 0) + (drift.hasCurrent ? 2 : 0)));
}

QStringList BridgeWords::mayday(const Rescue& rescue) const
{
    const Alert& shown = *rescue.alert();
    const Watch& picture = m_desk.picture();
    const Target& own = picture.tracks().ownShip();
    MaydayFacts facts{.position = shown.position, .remaining = picture.boat().state().persons};
    Time fixedAt = shown.positionAt.value_or(shown.raisedAt);
    bool isStale = !own.fix || own.isLost(m_desk.now());
    if (shown.type == "mob") {
        facts.overboard = rescue.inWater();
        facts.since = fallOf(std::ranges::min(rescue.alerts, {}, fallOf));
        facts.remaining = shown.remaining;
    }
    if (shown.type == "mob" && shown.position) {
        isStale = isStale || fallOf(shown) - fixedAt > kStalePosition;
    } else if (own.fix) {
        facts.position = own.fix->position;
        fixedAt = own.fix->time;
    }
    QStringList lines;
    for (const std::string& line : maydayWords(picture.settings().boat, facts)) {
        constexpr std::string_view position = verbatim("Position ");
        lines << (isStale && line.starts_with(position)
                      ? QString(verbatim("Last known position, at %1 UTC: %2"))
                            .arg(clockText(fixedAt).left(5), toQt(line.substr(position.size())))
                      : toQt(line));
    }
    return lines;
}

QVariantMap BridgeWords::rescue(const Rescue& rescue) const
{
    const Alert* shown = rescue.alert();
    if (shown == nullptr) {
        return {{"id", 0}};
    }
    const auto place = static_cast<std::size_t>(shown - rescue.alerts.data());
    QString count = tr("%1 in the water").arg(rescue.inWater());
    if (shown->remaining) {
        count += '\n' + (*shown->remaining == 0 ? tr("NOBODY on board")
                                                : tr("%1 left on board").arg(*shown->remaining));
    }
    const auto [shore, tone] = shoreOf(*shown);
    QVariantMap map{{"id", shown->id},
                    {"isMob", shown->type == "mob"},
                    {"name", casualtyName(*shown)},
                    {"count", count},
                    {"place", tr("%1 of %2").arg(place + 1).arg(rescue.alerts.size())},
                    {"next", rescue.alerts.at((place + 1) % rescue.alerts.size()).id},
                    {"alert", alert(*shown)},
                    {"hasPanic", !m_desk.picture().alerts().select(isOwnPanic).empty()},
                    {"hasWay", rescue.way.has_value()},
                    {"time", stopwatch(m_desk.now() - fallOf(*shown))},
                    {"bearing", dash()},
                    {"range", dash()},
                    {"turn", guidanceOf(rescue)},
                    {"basis", basisOf(rescue)},
                    {"shore", shore},
                    {"tone", tone},
                    {"mayday", mayday(rescue)}};
    if (rescue.way) {
        const double metres = rescue.way->rangeM;
        const bool isFar = metres >= 999.5;
        const auto [symbol, unitM] = distanceUnit();
        map.insert(
            {{"bearing", degrees(rescue.way->bearingDeg)},
             {"range", isFar ? QString::number(metres / unitM, 'f', metres < 9.9 * unitM ? 2 : 0)
                             : QString::number(std::lround(metres))},
             {"rangeUnit", toQt(isFar ? symbol : "m")}});
    }
    if (rescue.way && rescue.headingDeg) {
        const long offBow = std::lround(wrapLongitude(rescue.way->bearingDeg - *rescue.headingDeg));
        const QString side = offBow < 0 ? tr("%1° to port") : tr("%1° to starboard");
        const long off = std::abs(offBow);
        const QString inLine = off < 90 ? tr("right ahead") : tr("right astern");
        map.insert("offBow", off < 3 || off > 177 ? inLine : side.arg(off));
    }
    return map;
}

} // namespace watchdeck
