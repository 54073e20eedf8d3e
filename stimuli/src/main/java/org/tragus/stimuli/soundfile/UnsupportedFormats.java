package org.tragus.stimuli.soundfile;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognizes the sound formats that are not read by their first bytes, so that an error can name them. */
final class UnsupportedFormats {
    /** How many bytes {@link #name} needs. */
    static final int START_BYTES = 64;

    private record Format(Pattern start, String name) {
        Format(String start, String name) {
            this(Pattern.compile(start, Pattern.DOTALL), name);
        }
    }

    private static final List<Format> FORMATS = List.of(
            // An MPEG frame begins with eleven ones, a version and a layer. AAC's ADTS frames have layer 0.
            new Format("\\xff[\\xe2\\xe3\\xf2\\xf3\\xfa\\xfb]", "an MP3 file"),
            new Format("\\xff[\\xf4\\xf5\\xfc\\xfd]", "an MP2 file"),
            new Format("\\xff[\\xf0\\xf1\\xf8\\xf9]|ADIF", "an AAC file"),
            new Format(".{4}ftyp", "an MP4 or M4A file (AAC or ALAC)"),
            new Format("OggS.*OpusHead", "an Ogg Opus file"),
            new Format("OggS.*vorbis", "an Ogg Vorbis file"),
            new Format("OggS.*FLAC", "an Ogg FLAC file"),
            new Format("OggS", "an Ogg file"),
            new Format("\\x30\\x26\\xb2\\x75\\x8e\\x66\\xcf\\x11", "a WMA file"),
            new Format("\\x1a\\x45\\xdf\\xa3", "a WebM or Matroska file"),
            new Format("RIFF.{4}AVI ", "an AVI file"),
            new Format("riff\\x2e\\x91\\xcf\\x11", "a Wave64 file"),
            new Format("caff\\x00", "a CAF file"),
            new Format("wvpk", "a WavPack file"),
            new Format("MAC .[\\x0e\\x0f]", "a Monkey's Audio file"),
            new Format("TTA1", "a True Audio file"),
            new Format("ajkg", "a Shorten file"),
            new Format("#!AMR", "an AMR file"),
            new Format("\\x0b\\x77", "an AC-3 file"),
            new Format("DSD \\x1c|FRM8", "a DSD file"),
            new Format("Creative Voice File", "a VOC file"));

    private UnsupportedFormats() {}

    /** The format's name, such as "an MP3 file". {@code start} has one character for each byte. */
    static Optional<String> name(String start) {
        return FORMATS.stream()
                .filter(format -> format.start().matcher(start).lookingAt())
                .map(Format::name)
                .findFirst();
    }
}
