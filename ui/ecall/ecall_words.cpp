#include "ui/ecall/ecall_words.h"

#include "core/base/language.h"
#include "core/codec/ecall/vin.h"
#include "core/watch/ecall/wording.h"
#include "ui/theme/widgets.h"
#include "ui/traffic/target_words.h"

namespace watchdeck {

using namespace ecall;

namespace {

QString joined(QStringList parts, const QString& between = " · ")
{
    parts.removeAll(QString());
    return parts.join(between);
}

QString capitalised(const QString& text)
{
    return text.left(1).toUpper() + text.mid(1);
}

QString lasting(Time from, Time to)
{
    return toQt(formatDuration(std::max<Duration>(to - from, 0s)));
}

/// A fact sheet shows it as a warning.
QString flagged(const QString& text)
{
    return "▲ " + text;
}

bool lacks(const Evidence& known, std::string_view field)
{
    return known.msd && std::ranges::count(known.msd->missing, field) > 0;
}

/// With no value, it says whether the field was cut off or the vehicle does not know.
FactSheet::Row fieldRow(const QString& name, const QString& value, const Evidence& known,
                        std::string_view field)
{
    if (!value.isEmpty()) {
        return {name, value};
    }
    return lacks(known, field) ? FactSheet::Row{name, flagged(EcallWords::tr("Missing", "eCall"))}
                               : FactSheet::Row{name, dash(), true};
}

QString vinWords(const Evidence& known)
{
    const QString vin = toQt(known.msd ? known.msd->vin : "");
    return !vin.isEmpty() && lacks(known, "vin") ? flagged(EcallWords::tr("%1… cut").arg(vin))
                                                 : vin;
}

QString trustOf(const Evidence& known)
{
    if (!known.position) {
        return {};
    }
    if (known.isFromNetwork) {
        return flagged(EcallWords::tr("The network's estimate"));
    }
    return known.isTrusted ? EcallWords::tr("Trusted: within 150 m")
                           : flagged(EcallWords::tr("Not trusted by the vehicle"));
}

QString directionOf(const Msd& msd)
{
    const QStringList points = EcallWords::tr("north,north-east,east,south-east,south,south-west,"
                                              "west,north-west")
                                   .split(',');
    const auto degrees = msd.directionDeg();
    return degrees ? QString("%1°, %2")
                         .arg(*degrees, 3, 10, QChar('0'))
                         .arg(points.value((*degrees + 22) / 45 % 8))
                   : QString();
}

QString earlierOf(const Msd& msd)
{
    QStringList ranges;
    for (const Position& place : msd.earlierPositions()) {
        ranges << QString::number(qRound(localDistanceM(place, msd.position().value_or(place))));
    }
    return ranges.isEmpty() ? QString()
                            : EcallWords::tr("%1 m back").arg(ranges.join(EcallWords::tr(" and ")));
}

QString messageWords(const Message& message)
{
    const auto msd = message.decode();
    if (!msd) {
        return EcallWords::tr("unreadable MSD");
    }
    return msd->isWhole() ? EcallWords::tr("MSD %1").arg(msd->messageId.value_or(0))
                          : EcallWords::tr("cut MSD");
}

QString droppedWords(const Session& session, Time now)
{
    const Time due = session.statusSince() + kRedialWait;
    if (due > now) {
        return EcallWords::tr("%1 · %2 left")
            .arg(toQt(statusWords(Status::Dropped)), lasting(now, due + 999ms));
    }
    return EcallWords::tr("Dropped %1 ago, and the vehicle has not called again")
        .arg(lasting(session.statusSince(), now));
}

} // namespace

QString EcallWords::name(const Session& session)
{
    return tr("eCall %1 · %2").arg(session.id).arg(toQt(triggerWords(session)));
}

QString EcallWords::title(const Session& session)
{
    return name(session) + " · " + toQt(vehicleWords(session.known));
}

QString EcallWords::shortStatus(const Session& session)
{
    return session.status() == Status::Dropped ? tr("Dropped", "eCall")
                                               : toQt(statusWords(session.status()));
}

QString EcallWords::status(const Session& session, Time now)
{
    const Status status = session.status();
    if (status == Status::Ended) {
        return tr("Ended %1: %2").arg(dateTimeText(session.statusSince()), toQt(session.outcome));
    }
    if (status == Status::Dropped) {
        return droppedWords(session, now);
    }
    const Call* call = session.present();
    if (call == nullptr) {
        return tr("The vehicle is not on the line");
    }
    const bool isHandedOn = status == Status::Transferring || status == Status::Transferred;
    return joined({toQt(statusWords(status)), isHandedOn ? toQt(call->transferredTo) : QString(),
                   lasting(call->statusSince, now), call->muted ? tr("MICROPHONE OFF") : QString(),
                   toQt(call->note)});
}

QString EcallWords::colorName(const Session& session)
{
    switch (session.status()) {
    case Status::Ringing:
        if (session.test) {
            return "good";
        }
        return (session.nuisance.empty() ? "distress" : "warning");
    case Status::Talking:
        return session.present()->muted ? "warning" : "good";
    case Status::Held:
    case Status::Parked:
    case Status::Dropped:
        return "warning";
    case Status::Ended:
    case Status::NoCall:
        return "faint";
    default:
        return "accent";
    }
}

QString EcallWords::hazards(const Evidence& known)
{
    QStringList lines;
    for (const std::string& hazard : hazardsOf(known)) {
        lines << toQt(hazard);
    }
    return lines.join('\n');
}

EcallWords::Rows EcallWords::vehicle(const Evidence& known, Time now)
{
    const int year = static_cast<int>(
        std::chrono::year_month_day(std::chrono::floor<std::chrono::days>(now)).year());
    const VinFacts facts = readVin(known.msd ? known.msd->vin : "", year);
    const QString maker = facts.maker.empty() && !facts.region.empty()
                              ? tr("Of %1").arg(toQt(translated(facts.region)))
                              : toQt(translated(facts.maker));
    const QString guess = facts.modelYear ? tr("perhaps %1").arg(*facts.modelYear) : QString();
    Rows rows{
        fieldRow(tr("VIN"), vinWords(known), known, "vin"),
        {tr("Maker"), joined({maker, guess}, ", ")},
        fieldRow(tr("Energy"), capitalised(toQt(propulsionWords(known))), known, "propulsion")};
    if (lacks(known, "vehicle_type")) {
        rows.prepend(fieldRow(tr("Type"), {}, known, "vehicle_type"));
    }
    return rows;
}

EcallWords::Rows EcallWords::registered(const RegisteredVehicle& vehicle, bool owner)
{
    if (!owner) {
        return {{tr("Plate"), toQt(vehicle.plate)},
                {tr("Looks"), capitalised(toQt(vehicle.looks()))}};
    }
    Rows rows{{tr("Owner"), joined({toQt(vehicle.owner), toQt(vehicle.phone)}, "\n")},
              {tr("Notes"), toQt(vehicle.notes)}};
    for (const auto& [heading, cell] : vehicle.others) {
        // A heading may be of any length, and the column of names is narrow.
        rows.append({tr("Also"), toQt(heading) + ": " + toQt(cell)});
    }
    return rows;
}

EcallWords::Rows EcallWords::scene(const Evidence& known, Time now)
{
    const Msd msd = known.msd.value_or(Msd());
    const auto occupants = msd.occupantCount();
    const auto incident = known.incidentAt();
    QString when;
    if (incident) {
        when = *incident <= now + 1min && now - *incident < 12h
                   ? TargetWords::moment(*incident, now)
                   : dateTimeText(*incident);
    }
    return {fieldRow(tr("Occupants"), occupants ? QString::number(*occupants) : QString(), known,
                     "occupants"),
            fieldRow(tr("Position"),
                     known.position ? toQt(formatPosition(*known.position)) : QString(), known,
                     "lon_mas"),
            {tr("Trust"), trustOf(known)},
            fieldRow(tr("Direction"), directionOf(msd), known, "direction"),
            fieldRow(tr("Earlier", "eCall"), earlierOf(msd), known, "n2"),
            fieldRow(tr("Incident"), when, known, "timestamp")};
}

EcallWords::Rows EcallWords::caller(const Session& session)
{
    const Evidence& known = session.known;
    const bool hasIdentity = !known.shown.empty() || !known.given.empty();
    return {{tr("Number"), known.number.empty() ? tr("None to call back") : toQt(known.number),
             known.number.empty()},
            {tr("IMEI"), toQt(known.imei)},
            {tr("Identity"), hasIdentity ? tr("Temporary, until the end") : QString()}};
}

EcallWords::Rows EcallWords::handling(const Session& session)
{
    Rows rows;
    for (const Dispatch& dispatch : session.dispatches) {
        const QString text =
            joined({toQt(dispatch.to), clockText(dispatch.at), toQt(dispatch.note)});
        rows.append({tr("Help sent"), session.dispatches.size() > 1 ? flagged(text) : text});
    }
    rows.append({tr("Officer"), toQt(session.officer)});
    rows.append({tr("Told", "eCall"),
                 joined({session.toldReceived ? tr("“Received”") : QString(),
                         session.toldNotToCall ? tr("“Do not call again”") : QString()},
                        ", ")});
    if (!session.nuisance.empty()) {
        rows.append({tr("Nuisance"), flagged(toQt(session.nuisance))});
    }
    if (session.follows) {
        rows.append({tr("Before"), tr("eCall %1, which has ended").arg(*session.follows)});
    }
    return rows;
}

QString EcallWords::callHeading(const Call& call, Time now)
{
    const std::array origins{tr("Call", "eCall"), tr("Call-back"), tr("Posted", "eCall"),
                             tr("Pasted")};
    const bool hasVoice = call.origin == Origin::Incoming || call.origin == Origin::CallBack;
    return joined(
        {clockText(call.startedAt), origins.at(static_cast<std::size_t>(call.origin)),
         hasVoice ? lasting(call.startedAt, call.isUp() ? now : call.statusSince) : QString()});
}

QString EcallWords::callDetail(const Call& call)
{
    QStringList messages;
    for (const Message& message : call.messages) {
        messages << messageWords(message);
    }
    QString fate;
    if (call.isUp()) {
        fate = toQt(statusWords(call.status));
    } else if (call.origin == Origin::Incoming && !call.clearedByCentre) {
        fate = joined({tr("Dropped", "eCall"), toQt(call.note)}, ": ");
    } else {
        fate = capitalised(toQt(call.note));
    }
    return joined({messages.isEmpty() ? tr("No MSD") : capitalised(messages.join(", ")),
                   call.joinedBy.empty() ? QString() : tr("Joined by %1").arg(toQt(call.joinedBy)),
                   fate},
                  ". ") +
           '.';
}

} // namespace watchdeck
