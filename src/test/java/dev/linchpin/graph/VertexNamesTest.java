package dev.linchpin.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VertexNamesTest {
    @Test
    void namesComeAndGoWhetherOrNotTheirKeysCollide() {
        List<String> letters = List.of("\0", "\1", "a", "\u007f", "\u0080", "\u0161", "aaaaaaaa");
        for (VertexNames names : List.of(new VertexNames(), new VertexNames(0, name -> -1L - name.length() % 2))) {
            Random random = new Random(1);
            Map<String, Integer> model = new HashMap<>();
            for (int step = 0; step < 20_000; step++) {
                String name = random.ints(1 + random.nextInt(3), 0, letters.size())
                        .mapToObj(letters::get)
                        .collect(Collectors.joining());
                assertThat(names.find(name)).isEqualTo(model.getOrDefault(name, Digraph.NONE));
                if (model.containsKey(name)) {
                    names.release(model.remove(name));
                } else {
                    model.put(name, names.intern(name));
                }
                assertThat(names.size()).isEqualTo(model.size());
            }
        }
    }

    @Test
    void aBatchIsNumberedInOrderOfFirstAppearance() {
        for (VertexNames names : List.of(new VertexNames(), new VertexNames(0, name -> -1L - name.length() % 2))) {
            Random random = new Random(1);
            Map<String, Integer> model = new HashMap<>();
            for (int round = 0; round < 200; round++) {
                List<String> batch = random.ints(random.nextInt(100), 0, 2_000)
                        .mapToObj(i -> "x".repeat(i % 12) + i)
                        .toList();
                batch.forEach(name -> model.putIfAbsent(name, model.size()));
                assertThat(names.internAll(batch))
                        .containsExactly(batch.stream().mapToInt(model::get).toArray());
            }
        }
    }

    @Test
    void sortsByCodePoint() {
        Random random = new Random(1);
        int[] alphabet = {0, '0', 'a', 126, 127, 128, 0xe9, 0xffee, 0x1f600};
        VertexNames names = new VertexNames();
        for (int i = 0; i < 20_000; i++) {
            int[] letters = random.ints(1 + random.nextInt(5), 0, alphabet.length)
                    .map(k -> alphabet[k])
                    .toArray();
            names.intern("a".repeat(random.nextInt(11)) + new String(letters, 0, letters.length));
        }
        int[] vertices = IntStream.range(0, names.size()).toArray();
        Collation.sort(vertices, names::name);
        assertThat(Arrays.stream(vertices)
                        .mapToObj(v -> names.name(v).codePoints().toArray())
                        .toList())
                .isSortedAccordingTo(Arrays::compare);
        assertThat(IntStream.of(vertices).distinct().count()).isEqualTo(names.size());
    }
}
