#pragma once

#include <QCoreApplication>

#include <functional>

class QWidget;

namespace watchdeck {

class Desk;

/// The one way by which anything leaves a window. From any but the live watch, it is marked.
class Exports {
    Q_DECLARE_TR_FUNCTIONS(Exports)

public:
    /// `EXERCISE`, or nothing on a live watch.
    [[nodiscard]] static QString mark(const Desk& desk);
    /// With the mark before one line, or above and below several. It is not marked twice.
    [[nodiscard]] static QString marked(const Desk& desk, const QString& text);
    static void copy(const Desk& desk, const QString& text);

    /// Asks where to save. The name offered has the mark, and the live watch's files are refused.
    static void choose(Desk& desk, QWidget* parent, const QString& title, const QString& suggestion,
                       std::function<void(const QString& path)> chosen);
    /// Makes and writes a whole file in the background, and says in a notice how that went. Bytes
    /// that should hold the mark and do not are refused. `told` has `%1` for the path.
    static void save(Desk& desk, const QString& path, const std::function<QByteArray()>& bytes,
                     const QString& told = {}, const std::function<void()>& saved = {});
};

} // namespace watchdeck
