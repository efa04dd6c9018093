#include "app/station/links/link_settings.h"

#include <QCoreApplication>

#include <cmath>

namespace watchdeck {
namespace {

using plugin::Field;
namespace hint = plugin::hint;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(LinkSettings)
};

bool isWholeType(const QVariant& value)
{
    const int type = value.typeId();
    return type == QMetaType::Int || type == QMetaType::UInt || type == QMetaType::LongLong;
}

bool isEmpty(const QVariant& value)
{
    return value.toString().isEmpty() && value.toStringList().join(QString()).isEmpty();
}

QVariant toList(const QVariant& value)
{
    const bool isOne = value.typeId() == QMetaType::QString;
    if (!isOne && !value.canConvert<QVariantList>()) {
        return {};
    }
    const bool isText = isOne || std::ranges::all_of(value.toList(), [](const QVariant& item) {
                            return item.typeId() == QMetaType::QString;
                        });
    return isText ? QVariant(value.toStringList()) : QVariant();
}

QVariant defaultOf(const Field& field)
{
    if (const QVariant given = toFieldValue(field, field.defaultValue); given.isValid()) {
        return given;
    }
    switch (field.kind) {
    case Field::Kind::Number:
        return 0.0;
    case Field::Kind::Flag:
        return false;
    case Field::Kind::List:
        return QStringList();
    default:
        return QString("");
    }
}

QString wantedKind(Field::Kind kind)
{
    switch (kind) {
    case Field::Kind::Number:
        return Words::tr("must be a number");
    case Field::Kind::Flag:
        return Words::tr("must be true or false");
    case Field::Kind::List:
        return Words::tr("must be a list of texts in quotes");
    default:
        return Words::tr("must be text in quotes");
    }
}

QString checkNumber(const Field& field, double number)
{
    const QVariant least = field.hints[hint::kMinimum];
    const QVariant most = field.hints[hint::kMaximum];
    if (least.isValid() && number < least.toDouble()) {
        return Words::tr("must be at least %1").arg(least.toDouble(), 0, 'g', 12);
    }
    if (most.isValid() && number > most.toDouble()) {
        return Words::tr("must be at most %1").arg(most.toDouble(), 0, 'g', 12);
    }
    if (field.hints[hint::kWhole].toBool() && number != std::floor(number)) {
        return Words::tr("must be a whole number");
    }
    return {};
}

QString checkField(const Field& field, const QVariantMap& settings)
{
    const bool isGiven = settings.contains(field.key);
    const QVariant value = isGiven ? toFieldValue(field, settings[field.key]) : defaultOf(field);
    if (!value.isValid()) {
        return wantedKind(field.kind);
    }
    if (field.hints[hint::kRequired].toBool() && isEmpty(value)) {
        return Words::tr("must be given");
    }
    const QString other = field.hints[hint::kInsteadOf].toString();
    if (isGiven && !isEmpty(value) && !isEmpty(settings[other])) {
        return Words::tr("cannot be given together with \"%1\"").arg(other);
    }
    return field.kind == Field::Kind::Number ? checkNumber(field, value.toDouble()) : QString();
}

} // namespace

const QStringList& commonLinkKeys()
{
    static const QStringList kKeys{"name", "type", "protocol", "enabled", "silent_after_s"};
    return kKeys;
}

QVariant toFieldValue(const Field& field, const QVariant& value)
{
    const bool isText = value.typeId() == QMetaType::QString;
    switch (field.kind) {
    case Field::Kind::Number: {
        const bool isNumber = isWholeType(value) || value.typeId() == QMetaType::Double;
        return isNumber && std::isfinite(value.toDouble()) ? QVariant(value.toDouble())
                                                           : QVariant();
    }
    case Field::Kind::Flag:
        return value.typeId() == QMetaType::Bool ? value : QVariant();
    case Field::Kind::List:
        return toList(value);
    case Field::Kind::Address:
    case Field::Kind::Choice:
        // A port or a baud rate is naturally written without quotes.
        return isText || isWholeType(value) ? QVariant(value.toString()) : QVariant();
    default:
        return isText ? value : QVariant();
    }
}

QVariantMap completeSettings(const plugin::LinkPlugin& plugin, const QVariantMap& settings)
{
    QVariantMap complete;
    for (const Field& field : plugin.fields()) {
        const QVariant given = toFieldValue(field, settings[field.key]);
        complete[field.key] = given.isValid() ? given : defaultOf(field);
    }
    return complete;
}

std::optional<plugin::SettingProblem> checkSettings(const plugin::LinkPlugin& plugin,
                                                    const QVariantMap& settings)
{
    for (const Field& field : plugin.fields()) {
        if (const QString why = checkField(field, settings); !why.isEmpty()) {
            return plugin::SettingProblem{field.key, why};
        }
    }
    const auto problems = plugin.validate(completeSettings(plugin, settings));
    return problems.isEmpty() ? std::nullopt : std::optional(problems.first());
}

} // namespace watchdeck
