#include "ui/bridge/bridge_words.h"

#include "core/watch/boat/mayday.h"
#include "core/watch/crew/crew_warnings.h"
#include "core/watch/crew/overboard.h"
#include "ui/alerts/alert_words.h"
#include "ui/bridge/rescue.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <cmath>

namespace watchdeck {

namespace {

using Fitted = Settings::Boat::Unit;

constexpr qsizetype kMaxAlerts = 50;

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

} // namespace

QVariantMap BridgeWords::ship() const
{
    const Target& own = m_desk.picture().tracks().ownShip();
    const bool hasFix = own.fix && !own.isLost(m_desk.now());
    const std::array modes{QString(), tr("DEMONSTRATION"), tr("REPLAY")};
    return {{"name", m_desk.config().name},
            {"mode", modes.at(static_cast<std::size_t>(m_desk.mode()))},
            {"clock", clockText(m_desk.now())},
            {"hasFix", hasFix},
            {"position", hasFix ? toQt(formatPosition(own.fix->position)) : tr("No position")},
            {"speed",
             hasFix && own.fix->speedKn ? tr("%1 kn").arg(*own.fix->speedKn, 0, 'f', 1) : dash()},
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
            {"battery", signal.batteryPercent ? tr("%1 %").arg(*signal.batteryPercent) : dash()},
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
                {"watched", contact.reach != Reach::Off && contact.reach != Reach::InPort},
                {"mayStandDown", m_desk.picture().settings().boat.baseUnit != Fitted::Hardware &&
                                     (member.isTag() || contact.reach == Reach::Flat)},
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

QVariantMap BridgeWords::alert(const Alert& alert) const
{
    const bool isCall = m_desk.picture().boat().callFor(alert.id) != nullptr;
    QString detail = toQt(alert.text + ' ' + alert.advice).trimmed();
    if (isCall && alert.type == "psd") {
        detail = shoreOf(alert).first;
    }
    return {{"id", alert.id},
            {"title", AlertWords::title(alert)},
            {"detail", (m_desk.isUnsaved(alert.id) ? tr("NOT SAVED · ") : QString()) + detail},
            {"tone", alert.test ? "good" : toQt(enumName(alert.priority))},
            {"icon", AlertWords::icon(alert)},
            {"waits", alert.needsAcknowledgement()},
            {"sounds", alert.isSounding()},
            {"mayClose", !alert.selfClearing},
            {"isDistress", alert.priority == Priority::Distress}};
}

QVariantList BridgeWords::alerts() const
{
    const Alert* top = m_desk.topAlert();
    QVariantList list;
    if (top != nullptr) {
        list.append(alert(*top));
    }
    for (const AlertId id : m_desk.alertOrder()) {
        const Alert* other = m_desk.picture().alerts().find(id);
        if (other != nullptr && other != top && list.size() < kMaxAlerts) {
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
    const QString side = rescue.turn->toStarboard ? tr("starboard") : tr("port");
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

QString BridgeWords::basisOf(const Rescue& rescue)
{
    if (!rescue.drift) {
        return tr("The position is not known");
    }
    const Drift& drift = *rescue.drift;
    const std::array bases{tr("no wind or current known"), tr("drift by wind, current unknown"),
                           tr("drift by current, wind unknown"), tr("drift by wind and current")};
    const bool isByBeacon = rescue.alert()->source.starts_with(kBeaconSource);
    return tr("%1 ± %2 m · %3")
        .arg(isByBeacon ? tr("AIS beacon") : tr("Estimate"))
        .arg(std::lround(drift.radiusM / 5) * 5)
        .arg(bases.at((drift.hasWind ? 1 : 0) + (drift.hasCurrent ? 2 : 0)));
}

QStringList BridgeWords::mayday(const Rescue& rescue) const
{
    const Alert& shown = *rescue.alert();
    const Watch& picture = m_desk.picture();
    const auto persons = picture.boat().state().persons;
    MaydayFacts facts{.position = shown.position, .remaining = persons};
    if (shown.type == "mob") {
        const auto byDevice = std::ranges::count(rescue.alerts, kCrew, &Alert::subject);
        facts.overboard =
            static_cast<int>(std::max(byDevice, std::ssize(rescue.alerts) - byDevice));
        facts.since = shown.since.value_or(shown.raisedAt);
        facts.remaining = shown.remaining;
    } else if (const auto& fix = picture.tracks().ownShip().fix) {
        facts.position = fix->position;
    }
    QStringList lines;
    for (const std::string& line : maydayWords(picture.settings().boat, facts)) {
        lines << toQt(line);
    }
    return lines;
}

QVariantMap BridgeWords::rescue(const Rescue& rescue) const
{
    const Alert* shown = rescue.alert();
    if (shown == nullptr) {
        return {{"id", 0}};
    }
    QVariantList people;
    for (const Alert& each : rescue.alerts) {
        people.append(
            QVariantMap{{"id", each.id},
                        {"name", each.person.empty() ? tr("Mark %1").arg(clockText(each.raisedAt))
                                                     : toQt(each.person)}});
    }
    const auto [shore, tone] = shoreOf(*shown);
    const Alert* cutOut = m_desk.picture().alerts().find("cut_out", kCrew);
    QVariantMap map{{"id", shown->id},
                    {"isMob", shown->type == "mob"},
                    {"people", people},
                    {"time", stopwatch(m_desk.now() - shown->since.value_or(shown->raisedAt))},
                    {"bearing", dash()},
                    {"range", dash()},
                    {"turn", cutOut != nullptr ? toQt(cutOut->text) : turnOf(rescue)},
                    {"basis", basisOf(rescue)},
                    {"shore", shore},
                    {"tone", tone},
                    {"mayday", mayday(rescue)}};
    if (rescue.way) {
        const double metres = rescue.way->rangeM;
        const bool isFar = metres >= 999.5;
        map.insert({{"bearing", degrees(rescue.way->bearingDeg)},
                    {"range", isFar ? QString::number(metres / kMetresPerNm, 'f',
                                                      metres < 9.9 * kMetresPerNm ? 2 : 0)
                                    : QString::number(std::lround(metres))},
                    {"rangeUnit", isFar ? tr("NM") : tr("m")}});
    }
    if (rescue.way && rescue.headingDeg) {
        const long offBow = std::lround(wrapLongitude(rescue.way->bearingDeg - *rescue.headingDeg));
        const QString side = offBow < 0 ? tr("%1° to port") : tr("%1° to starboard");
        map.insert("offBow", std::abs(offBow) < 3 ? tr("right ahead") : side.arg(std::abs(offBow)));
    }
    return map;
}

} // namespace watchdeck
