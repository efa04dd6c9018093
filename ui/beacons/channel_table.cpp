#include "ui/beacons/channel_table.h"

#include "ui/theme/widgets.h"

#include <cmath>

namespace watchdeck {

namespace {

constexpr int kColumns = 8;

QString figure(std::optional<double> value, int decimals)
{
    // Adding zero takes the sign off what rounds to nothing.
    const double scale = std::pow(10, decimals);
    return value ? QString::number(std::round(*value * scale) / scale + 0.0, 'f', decimals)
                 : dash();
}

int alignmentOf(int column)
{
    const bool isWords = column == 1 || column == kColumns - 1;
    return static_cast<int>(Qt::AlignVCenter | (isWords ? Qt::AlignLeft : Qt::AlignRight));
}

} // namespace

void ChannelTable::setChannels(const std::vector<meosar::ChannelUse>& channels)
{
    QList<QStringList> rows;
    for (const bool used : {false, true}) {
        for (int number = 0; const meosar::ChannelUse& channel : channels) {
            ++number;
            if (channel.used == used) {
                rows.append(
                    {QString::number(number), toQt(channel.satellite), figure(channel.cn0DbHz, 1),
                     figure(channel.azimuthDeg, 0) + "°", figure(channel.elevationDeg, 0) + "°",
                     figure(channel.frequencyResidualHz, 2), figure(channel.timeResidualUs, 1),
                     used ? tr("Used") : tr("Left out: %1").arg(toQt(channel.reason))});
            }
        }
    }
    if (rows != m_rows) {
        beginResetModel();
        m_rows = rows;
        endResetModel();
    }
}

int ChannelTable::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int ChannelTable::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : kColumns;
}

QVariant ChannelTable::data(const QModelIndex& index, int role) const
{
    const QString text = m_rows.value(index.row()).value(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return text;
    case Qt::ToolTipRole:
        return plainTip(text);
    case Qt::TextAlignmentRole:
        return alignmentOf(index.column());
    default:
        return {};
    }
}

QVariant ChannelTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole) {
        return alignmentOf(section);
    }
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("No."),       tr("Satellite"),    tr("C/N0, dB-Hz"),  tr("Azimuth"),
                       tr("Elevation"), tr("Residual, Hz"), tr("Residual, µs"), tr("In the fix")}
        .value(section);
}

} // namespace watchdeck
