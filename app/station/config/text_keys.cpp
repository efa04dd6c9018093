#include "app/station/config/text_keys.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace watchdeck {

void readMatching(SectionReader& section, const QString& key, std::string& value,
                  const QString& pattern, const QString& wanted)
{
    if (QString text; section.read(key, text)) {
        if (QRegularExpression(QRegularExpression::anchoredPattern(pattern))
                .match(text)
                .hasMatch()) {
            value = text.toStdString();
        } else {
            section.refuse(key, QObject::tr("must be %1").arg(wanted));
        }
    }
}

void readLine(SectionReader& section, const QString& key, std::string& value)
{
    readMatching(section, key, value, "\\P{Cc}{0,100}",
                 QObject::tr("one line of up to 100 characters"));
}

void readMmsi(SectionReader& section, std::string& value)
{
    if (const toml::node* mmsi = section.find("mmsi"); mmsi != nullptr && mmsi->is_integer()) {
        value = section.value("mmsi").toString().toStdString();
        if (value.size() != 9 || !isDigits(value)) {
            section.refuse("mmsi", QObject::tr("must be nine digits"));
        }
    } else {
        readMatching(section, "mmsi", value, "[0-9]{9}", QObject::tr("nine digits"));
    }
}

} // namespace watchdeck
