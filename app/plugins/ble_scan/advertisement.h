#pragma once

#include <QByteArray>
#include <QMap>
#include <QVariantMap>

#include <optional>

namespace watchdeck::plugin {

/// What one device advertises, gathered from BlueZ's properties.
class Advertisement {
public:
    /// Whether a change of these properties shows that the device has just been heard.
    [[nodiscard]] static bool isSighting(const QVariantMap& changed);

    void update(const QVariantMap& properties);
    /// Whether enough is known to make a line.
    [[nodiscard]] bool isComplete() const { return m_rssi && !m_addressType.isEmpty(); }
    /// The `ADV` line, with its end.
    [[nodiscard]] QByteArray line(const QString& address) const;

private:
    void updateServices(const QVariantMap& services);

    std::optional<int> m_rssi;
    QByteArray m_addressType;
    QByteArray m_name;
    QMap<quint16, QByteArray> m_manufacturers;
    QMap<quint16, QByteArray> m_services;
    QList<QByteArray> m_eddystone; ///< The latest frame of each type, the oldest first.
};

} // namespace watchdeck::plugin
