#include "app/plugins/ble_scan/advertisement.h"
#include "core/base/language.h"

#include <QDBusArgument>

#include <algorithm>

namespace watchdeck::plugin {
namespace {

enum class AdType : quint8 { Name = 0x09, ServiceData = 0x16, ManufacturerData = 0xFF };

constexpr quint16 kEddystone = 0xFEAA;
constexpr qsizetype kMaxFrameTypes = 8;
constexpr qsizetype kMaxNameBytes = 29;
/// The most that extended advertising holds. It keeps a line below the station's limit.
constexpr qsizetype kMaxDataBytes = 1650;

std::optional<quint16> shortUuid(const QString& uuid)
{
    if (uuid.size() != 36 || !uuid.startsWith("0000") ||
        !uuid.endsWith("-0000-1000-8000-00805f9b34fb", Qt::CaseInsensitive)) {
        return std::nullopt;
    }
    return uuid.mid(4, 4).toUShort(nullptr, 16);
}

QByteArray cutName(const QString& name)
{
    const QByteArray bytes = name.toUtf8();
    qsizetype size = std::min(bytes.size(), kMaxNameBytes);
    // Not in the middle of a character.
    while (size < bytes.size() && (bytes[size] & 0xC0) == 0x80) {
        --size;
    }
    return bytes.left(size);
}

QByteArray littleEndian(quint16 number)
{
    return QByteArray(1, static_cast<char>(number & 0xFF)) + static_cast<char>(number >> 8);
}

/// A structure that does not fit is left out whole.
void append(QByteArray& structures, AdType type, const QByteArray& data)
{
    const qsizetype length = 1 + data.size();
    if (length <= 0xFF && structures.size() + 1 + length <= kMaxDataBytes) {
        structures.append(static_cast<char>(length)).append(static_cast<char>(type)).append(data);
    }
}

} // namespace

bool Advertisement::isSighting(const QVariantMap& changed)
{
    return changed.contains("RSSI") || changed.contains("ManufacturerData") ||
           changed.contains("ServiceData");
}

void Advertisement::update(const QVariantMap& properties)
{
    for (const auto& [key, value] : properties.asKeyValueRange()) {
        if (key == "RSSI") {
            m_rssi = value.toInt();
        } else if (key == "AddressType") {
            m_addressType = value.toString() == "random" ? "random" : "public";
        } else if (key == verbatim("Name")) {
            m_name = cutName(value.toString());
        } else if (key == "ServiceData") {
            updateServices(qdbus_cast<QVariantMap>(value));
        } else if (key == "ManufacturerData") {
            const auto manufacturers = qdbus_cast<QMap<quint16, QVariant>>(value);
            m_manufacturers.clear();
            for (const auto& [company, data] : manufacturers.asKeyValueRange()) {
                m_manufacturers[company] = data.toByteArray();
            }
        }
    }
}

void Advertisement::updateServices(const QVariantMap& services)
{
    m_services.clear();
    for (const auto& [uuid, value] : services.asKeyValueRange()) {
        const std::optional<quint16> service = shortUuid(uuid);
        const QByteArray data = value.toByteArray();
        if (service == kEddystone) {
            m_eddystone.removeIf(
                [&](const QByteArray& frame) { return frame.left(1) == data.left(1); });
            m_eddystone.append(data);
            if (m_eddystone.size() > kMaxFrameTypes) {
                m_eddystone.removeFirst();
            }
        } else if (service) {
            m_services[*service] = data;
        }
    }
}

QByteArray Advertisement::line(const QString& address) const
{
    QByteArray structures;
    for (const auto& [company, data] : m_manufacturers.asKeyValueRange()) {
        append(structures, AdType::ManufacturerData, littleEndian(company) + data);
    }
    for (const auto& [service, data] : m_services.asKeyValueRange()) {
        append(structures, AdType::ServiceData, littleEndian(service) + data);
    }
    QList<QByteArray> frames = m_eddystone;
    std::ranges::sort(frames);
    for (const QByteArray& frame : frames) {
        append(structures, AdType::ServiceData, littleEndian(kEddystone) + frame);
    }
    if (!m_name.isEmpty()) {
        append(structures, AdType::Name, m_name);
    }
    return "ADV " + address.toLatin1() + ' ' + m_addressType + ' ' + QByteArray::number(*m_rssi) +
           ' ' + (structures.isEmpty() ? "-" : structures.toHex().toUpper()) + '\n';
}

} // namespace watchdeck::plugin
