#pragma once

#include <QObject>
#include <functional>
#include <span>
#include <watchdeck/link_plugin.h>

namespace watchdeck::plugin {

/// Turns a sound card's samples into text. It lives on the link's own thread.
class Demodulator {
public:
    struct Heard {
        std::string text;
        QString problem;
    };

    virtual ~Demodulator() = default;
    /// No samples at all say that the recording has ended.
    [[nodiscard]] virtual Heard take(std::span<const float> samples) = 0;
};

/// What every plugin for a receiver on a sound card has in common.
class AudioPlugin : public QObject, public LinkPlugin {
public:
    [[nodiscard]] QList<Field> fields() const override;
    [[nodiscard]] QList<Choice> choices(const QString& key) const override;

protected:
    /// A demodulator is made each time that recording starts.
    [[nodiscard]] static std::unique_ptr<Link>
    makeLink(const QVariantMap& settings, LinkSink& sink,
             std::function<std::unique_ptr<Demodulator>()> makeDemodulator);
};

} // namespace watchdeck::plugin
