#include "ui/chart/base/base_map_url.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QObject>
#include <QStandardPaths>
#include <QUrl>

namespace watchdeck {

tl::expected<BaseMapSource, QString> parseBaseMapUrl(const QString& text)
{
    QString folder = text.trimmed();
    if (const QString pattern = "{z}/{x}/{y}.png"; folder.endsWith(pattern, Qt::CaseInsensitive)) {
        folder.chop(pattern.size());
    }
    if (!folder.endsWith('/')) {
        folder += '/';
    }
    const QUrl url(folder);
    const bool remote =
        (url.scheme() == "http" || url.scheme() == "https") && !url.host().isEmpty();
    if (!url.isValid() || !(remote || url.isLocalFile()) || url.hasQuery() || url.hasFragment() ||
        folder.contains('{')) {
        return tl::unexpected(
            QObject::tr("The base map address \"%1\" cannot be used. Give one like "
                        "https://HOST/{z}/{x}/{y}.png or file:///FOLDER/.")
                .arg(text));
    }
    if (url.isLocalFile() && !QFileInfo(url.toLocalFile()).isDir()) {
        return tl::unexpected(
            QObject::tr("The base map folder %1 does not exist.").arg(url.toLocalFile()));
    }
    const QByteArray digest = QCryptographicHash::hash(url.toEncoded(), QCryptographicHash::Sha256);
    return BaseMapSource{url.toString(),
                         QStandardPaths::writableLocation(QStandardPaths::CacheLocation) +
                             "/base-map/" + QString::fromLatin1(digest.toHex().left(16)),
                         url.host()};
}

} // namespace watchdeck
